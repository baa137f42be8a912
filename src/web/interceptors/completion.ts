import { AsyncResource } from 'node:async_hooks'
import type { Exchange } from '../../handler/exchange.js'
import { RequestState } from '../../handler/request-state.js'
import { onEnd } from '../../handler/response-end.js'

interface Completion {
  readonly exchange: Exchange
  run(): Promise<void>
}

/** One list for a request, so that the target of a forward completes before its source. */
const completions = new RequestState<Completion[]>()

/** Calls `run`, in the present async context, once the response has ended or broken off and the handler has settled. */
export function onCompletion(exchange: Exchange, run: () => Promise<void>): void {
  const { request, reply } = exchange
  let waiting = completions.get(request.raw)
  if (!waiting?.length) {
    const started = (waiting = completions.set(request.raw, []))
    onEnd(reply.raw, () => void complete(started))
  }
  waiting.push({ exchange, run: AsyncResource.bind(run) })
}

async function complete(waiting: Completion[]): Promise<void> {
  for (let last = waiting.at(-1); last; last = waiting.at(-1)) {
    await settled(last.exchange)
    // The handler has forwarded meanwhile.
    if (last !== waiting.at(-1)) continue
    waiting.pop()
    await last.run()
  }
}

/** A failed action starts its exception handler, which is waited for too. */
async function settled(exchange: Exchange): Promise<void> {
  let seen: Promise<void> | undefined
  while (seen !== exchange.pending) {
    seen = exchange.pending
    await seen?.catch(() => undefined)
  }
}
