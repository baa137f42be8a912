import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'

export interface Server {
  side: string
  port: number
  /** User and system time so far, over all of the server's threads. */
  cpuMicroseconds(): Promise<number>
  stop(): void
}

export async function startServer(side: string, scenario: string): Promise<Server> {
  const child = fork(new URL('serve.js', import.meta.url), [side, scenario])
  return {
    side,
    port: await nextNumber(child),
    cpuMicroseconds() {
      child.send('cpu')
      return nextNumber(child)
    },
    stop: () => child.kill(),
  }
}

async function nextNumber(child: ChildProcess): Promise<number> {
  const [message] = await once(child, 'message', { signal: AbortSignal.timeout(30_000) })
  return message
}
