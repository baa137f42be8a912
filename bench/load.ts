import { connect } from 'node:net'
import type { Probe } from './scenarios.js'

const connections = 32
const silenceLimit = 10_000

/**
 * Sends `count` requests over kept-alive connections, and fails on any answer but 200. It writes to bare
 * sockets because Node's HTTP client is slower than the server, which would then spend its time waking up.
 */
export async function load(port: number, { path, headers }: Probe, count: number): Promise<void> {
  const fields = Object.entries({ host: '127.0.0.1', ...headers }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  )
  const request = Buffer.from(`GET ${path} HTTP/1.1\r\n${fields.join('')}\r\n`)
  let left = count
  await Promise.all(Array.from({ length: connections }, () => repeat(port, request, () => left-- > 0)))
}

function repeat(port: number, request: Buffer, hasMore: () => boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true, timeout: silenceLimit }, sendNext)
    let answer = ''

    function sendNext(): void {
      answer = ''
      if (hasMore()) return void socket.write(request)
      resolve()
      socket.end()
    }

    socket.setEncoding('latin1').on('data', (chunk) => {
      answer += chunk
      if (!isComplete(answer)) return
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
  return headEnd !== -1 && answer.length >= headEnd + 4 + Number(length)
}
