import { once } from 'node:events'
import type { TestContext } from 'node:test'
import {
  Args,
  ExceptionHandler,
  RequestMapping,
  ResponseEntity,
  RestController,
  type AsyncOptions,
} from '../../../index.js'
import { start } from '../../app.js'
import { listen } from '../../socket.js'

export class Refused extends Error {}

export function latch<T = void>(): Promise<T> & { open(value: T): void } {
  let open!: (value: T) => void
  const promise = new Promise<T>((resolve) => (open = resolve))
  return Object.assign(promise, { open })
}

/** A listening server whose only handler, at `/`, returns what `handle` does. */
export async function serve(
  t: TestContext,
  handle: (signal: AbortSignal) => unknown,
  { http2, async }: { http2?: boolean; async?: AsyncOptions } = {},
) {
  @RestController
  class Only {
    @RequestMapping('/') @Args(AbortSignal) only(signal: AbortSignal) {
      return handle(signal)
    }
    @ExceptionHandler(Refused) refused() {
      return ResponseEntity.status(409).body('refused')
    }
  }
  const app = await start(
    { controllers: [Only], async },
    {
      server: { http2 },
      before: (host) => host.addHook('onSend', async (_request, reply) => void reply.header('x-hook', 'ran')),
    },
  )
  const client = await listen(t, app)
  const send = (method = 'GET', headers?: Record<string, string>, payload?: string) =>
    client.send(`${method} /`, headers, payload)
  return { app, send }
}

export async function aborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort')
}
