import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Commands } from './server.js'

export interface Remote {
  /** One command at a time. */
  ask<Name extends keyof Commands>(name: Name): Promise<Awaited<ReturnType<Commands[Name]>>>
  stop(): void
}

export async function startServer(uploads: string, faults: string[]): Promise<Remote> {
  const child = fork(new URL('server.js', import.meta.url), [uploads, ...faults], {
    execArgv: ['--expose-gc', '--disable-warning=ExperimentalWarning'],
  })
  const gone = new AbortController()
  child.on('exit', (code, signal) => gone.abort(new Error(`The server ended with ${code ?? signal}`)))
  const reply = async () => (await once(child, 'message', { signal: gone.signal }))[0].result
  await reply()
  return {
    ask(name) {
      child.send(name)
      return reply()
    },
    stop: () => void child.kill(),
  }
}
