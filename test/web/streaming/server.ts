import { once } from 'node:events'
import { request, type IncomingMessage, type RequestOptions } from 'node:http'
import { connect } from 'node:http2'
import type { Readable } from 'node:stream'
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

export class Refused extends Error {}

export interface Answer {
  readonly status: number
  readonly headers: IncomingMessage['headers']
  readonly body: Readable
}

export function latch<T = void>(): Promise<T> & { open(value: T): void } {
  let open!: (value: T) => void
  const promise = new Promise<T>((resolve) => (open = resolve))
  return Object.assign(promise, { open })
}

/** A listening server whose only handler, at `/`, returns what `handle` does. */
export async function serve(
  t: TestContext,
  handle: (signal: AbortSignal) => unknown,
  { http2 = false, async }: { http2?: boolean; async?: AsyncOptions } = {},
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
      server: (http2 ? { http2 } : {}) as never,
      before: (host) => host.addHook('onSend', async (_request, reply) => void reply.header('x-hook', 'ran')),
    },
  )
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  const session = http2 ? connect(origin).on('error', () => {}) : undefined
  t.after(() => {
    session?.destroy()
    return app.close()
  })

  function send(method = 'GET', headers: Record<string, string> = {}, payload?: string) {
    const answer = latch<Answer>()
    if (session) {
      const body = session.request({ ':method': method, ...headers }).on('error', () => {})
      body.on('response', (head) => answer.open({ status: Number(head[':status']), headers: head, body }))
      if (payload) body.end(payload)
      return { answer, leave: () => body.close(8) }
    }
    const options: RequestOptions = { method, headers }
    const sent = request(origin, options, (body) =>
      answer.open({
        status: body.statusCode as number,
        headers: body.headers,
        body: body.on('error', () => {}),
      }),
    )
    sent.on('error', () => {}).end(payload)
    return { answer, leave: () => void sent.destroy() }
  }
  return { app, send }
}

export async function aborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort')
}
