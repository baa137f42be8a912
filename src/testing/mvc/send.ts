import { setImmediate } from 'node:timers/promises'
import type { FastifyInstance } from 'fastify'
import inject from 'light-my-request'
import type { HeaderRecord } from '../../http/header-map.js'
import { asyncState } from '../../web/streaming/context.js'
import type { MvcResult } from '../result.js'
import { encodeRequest } from './encode.js'
import { filtersOf, type FilterHooks } from './filters.js'
import { readResult, type Answer } from './read-result.js'
import { Recorder } from './recorder.js'
import type { MockHttpServletRequest } from './servlet-request.js'
import { watchAnswer } from './watch-answer.js'

/** What `perform` rejects with when nothing handles an error, which is its `cause`. */
export class ServletException extends Error {
  override readonly name = 'ServletException'

  constructor(override readonly cause: Error) {
    super(`Request processing failed: ${String(cause)}`, { cause })
  }
}

/** Where a request goes. */
export interface Target {
  readonly app: FastifyInstance
  /** A context path that the application knows nothing of. */
  readonly strip?: string
}

/** A request that is under way. */
export interface Flight {
  readonly finished: Promise<MvcResult>
  /** What is known so far, if the request waits for a deferred result or streams. */
  waiting(): MvcResult | undefined
}

export function send(
  { app, strip = '' }: Target,
  input: MockHttpServletRequest,
  filters: readonly FilterHooks[],
): Flight {
  const sent = encodeRequest(input)
  const recorder = new Recorder(input)
  let answerSoFar = (): Answer => ({ status: 200, headers: {} })
  const answered = inject(
    (raw, response) => {
      // The injector would resolve dot segments, and names itself.
      raw.url = sent.url.slice(strip.length).replace(/^(?!\/)/, '/')
      if (!sent.headers.containsHeader('user-agent')) {
        delete raw.headers['user-agent']
        raw.rawHeaders.splice(raw.rawHeaders.lastIndexOf('user-agent'), 2)
      }
      Object.assign(raw.socket, { encrypted: sent.secure })
      // Only a real server adds a Date.
      response.sendDate = false
      recorder.attach(raw)
      answerSoFar = watchAnswer(response)
      filtersOf.set(raw, [{ onRequest: (request) => recorder.adopt(request) }, ...filters])
      app.routing(raw, response)
    },
    {
      method: sent.method as 'GET',
      url: '/',
      headers: sent.headers.toJSON(),
      payload: sent.body,
      remoteAddress: input.remoteAddr,
      validate: false,
    },
  )

  async function finish(): Promise<MvcResult> {
    const [outcome] = await Promise.allSettled([answered])
    // A handler may go on after it has answered, and `afterCompletion` comes after the response.
    for (const { pending } of recorder.exchanges) await pending?.catch(() => {})
    await setImmediate()
    const unresolved = recorder.exchanges.find((exchange) => exchange.unresolved)?.unresolved
    if (unresolved) throw new ServletException(unresolved)
    if (outcome.status === 'rejected') throw new ServletException(outcome.reason as Error)
    const { statusCode: status, headers, rawPayload: body } = outcome.value
    const { connection: _, ...own } = headers as HeaderRecord
    return readResult(sent, { status, headers: own, body }, recorder)
  }

  /** Its `response` grows with the stream, so that a test can read a feed that never ends. */
  function resultSoFar(): MvcResult {
    const read = (): MvcResult => readResult(sent, answerSoFar(), recorder)
    return {
      ...read(),
      get response() {
        return read().response
      },
    }
  }

  return {
    finished: finish(),
    waiting: () =>
      recorder.raw && asyncState.get(recorder.raw)?.isDone === false ? resultSoFar() : undefined,
  }
}
