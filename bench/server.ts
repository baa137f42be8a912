import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import type { Side } from './sides.js'

export interface Server {
  side: Side
  pid: number | undefined
  port: number
  /** User and system time so far, over all of the server's threads. */
  cpuMicroseconds(): Promise<number>
  residentMegabytes(): number
  stop(): Promise<unknown>
}

export async function startServer(side: Side): Promise<Server> {
  const [command = '', ...args] = side.command
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] })
  const lines = createInterface({ input: child.stdout })
  const nextNumber = async () => Number(await once(lines, 'line', { signal: AbortSignal.timeout(120_000) }))
  return {
    side,
    pid: child.pid,
    port: await nextNumber(),
    cpuMicroseconds() {
      child.stdin.write('\n')
      return nextNumber()
    },
    residentMegabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    stop() {
      child.stdin.end()
      return once(child, 'exit')
    },
  }
}
