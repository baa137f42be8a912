import { Agent, request, type IncomingHttpHeaders } from 'node:http'

const SILENCE_LIMIT_MS = 20_000

export interface Call {
  path: string
  headers?: Record<string, string>
  /** Makes it a POST. */
  body?: string
  /** Hangs up: before the body's last bytes, or at the first bytes of the answer. */
  leave?: 'early' | 'midway'
}

export interface Answer {
  status: number
  headers: IncomingHttpHeaders
  body: string
}

export class Client {
  readonly #agent = new Agent({ keepAlive: true })

  constructor(private readonly port: number) {}

  /** Resolves to status 0 when it left before any answer. */
  send(token: string, { path, headers, body, leave }: Call): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const outgoing = request({
        host: '127.0.0.1',
        port: this.port,
        agent: this.#agent,
        timeout: SILENCE_LIMIT_MS,
        method: body === undefined ? 'GET' : 'POST',
        path,
        headers: { 'x-token': token, ...(body && { 'content-length': body.length }), ...headers },
      })
      outgoing.on('error', reject)
      outgoing.on('timeout', () => outgoing.destroy(new Error('no answer')))
      outgoing.on('response', (response) => {
        const answer = { status: response.statusCode!, headers: response.headers, body: '' }
        response.setEncoding('latin1').on('error', reject)
        response.on('end', () => resolve(answer))
        response.on('data', (chunk: string) => {
          answer.body += chunk
          if (leave === 'midway') hangUp(answer)
        })
      })
      function hangUp(answer: Answer = { status: 0, headers: {}, body: '' }): void {
        resolve(answer)
        outgoing.destroy()
      }
      const leaveSoon = () => setTimeout(hangUp, Math.random() * 10)
      if (leave !== 'early') outgoing.end(body)
      else if (body) outgoing.write(body.slice(0, -100), leaveSoon)
      else outgoing.end(leaveSoon)
    })
  }

  disconnect(): void {
    this.#agent.destroy()
  }
}
