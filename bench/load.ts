import { connect } from 'node:net'
import type { Probe } from './scenarios.js'

const connections = 32
const silenceLimit = 60_000
const warmUpBatches = 10

/**
 * Sends `count` requests over kept-alive connections, fails on any answer but 200, and gives the latencies.
 * It writes to bare
 * sockets because Node's HTTP client is slower than the server, which would then spend its time waking up.
 */
export async function load(port: number, probe: Probe, count: number): Promise<number[]> {
  const request = encode(probe)
  const latencies: number[] = []
  let left = count
  await Promise.all(
    Array.from({ length: connections }, () => repeat(port, request, () => left-- > 0, latencies)),
  )
  return latencies
}

/** In several batches: closing connections throws optimised code away, and V8 must have met that already. */
export async function warmUp(port: number, probe: Probe, count: number): Promise<void> {
  for (let batch = 0; batch < warmUpBatches; batch++) await load(port, probe, count / warmUpBatches)
}

function encode({ path, headers, body }: Probe): Buffer {
  const content = body === undefined ? '' : JSON.stringify(body)
  const described = content && {
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(content),
  }
  const fields = Object.entries({ host: '127.0.0.1', ...headers, ...described }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  )
  return Buffer.from(`${content ? 'POST' : 'GET'} ${path} HTTP/1.1\r\n${fields.join('')}\r\n${content}`)
}

function repeat(port: number, request: Buffer, hasMore: () => boolean, latencies: number[]): Promise<void> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true, timeout: silenceLimit }, sendNext)
    let answer = ''
    let sentAt = 0

    function sendNext(): void {
      answer = ''
      sentAt = performance.now()
      if (hasMore()) return void socket.write(request)
      resolve()
      socket.end()
    }

    socket.setEncoding('latin1').on('data', (chunk) => {
      answer += chunk
      if (!isComplete(answer)) return
      latencies.push(performance.now() - sentAt)
      if (answer.startsWith('HTTP/1.1 200')) sendNext()
      else socket.destroy(new Error(`Expected 200 under load, but got:\n${answer}`))
    })
    socket.on('timeout', () => socket.destroy(new Error(`No complete answer came in ${silenceLimit} ms.`)))
    socket.on('error', reject)
    socket.on('close', () => reject(new Error('The server closed a connection under load.')))
  })
}

function isComplete(answer: string): boolean {
  const headEnd = answer.indexOf('\r\n\r\n')
  const length = /^content-length: (\d+)/im.exec(answer)?.[1]
  if (length === undefined) return answer.endsWith('\r\n0\r\n\r\n')
  return headEnd !== -1 && answer.length >= headEnd + 4 + Number(length)
}
