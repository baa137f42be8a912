import type { FastifyInstance } from 'fastify'
import { RestController } from '../../handler/decorators.js'
import { RequestMapping } from '../../mapping/decorators.js'
import type { MaybePromise } from '../../support/values.js'
import { currentExchange } from '../../web/components/request-context.js'
import type { MockHttpServletRequestBuilder } from './request-builder.js'
import { get } from './requests.js'
import { send } from './send.js'
import { pluginAlone, startApp } from './start.js'

const WORK = 'fastify-spring-mapping.work'

/** Scoped beans look only for the current request, so one application can lend it to every other. */
let lender: Promise<FastifyInstance> | undefined

function startLender(): Promise<FastifyInstance> {
  class InRequest {
    run(): Promise<void> {
      const work = currentExchange()?.getAttribute(WORK) as () => Promise<void>
      return work()
    }
  }
  const { prototype } = InRequest
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'run') as PropertyDescriptor
  RequestMapping('/**')(prototype, 'run', descriptor)
  RestController(InRequest)
  return startApp(pluginAlone({ controllers: [InRequest], requestContext: true }))
}

/**
 * Runs `work` as part of a request, so that it can use request- and session-scoped beans with no controller.
 * @example await inRequest(() => shop.getBean(Checkout).total(), get('/').session(session))
 */
export async function inRequest<T>(
  work: () => MaybePromise<T>,
  request: MockHttpServletRequestBuilder = get('/'),
): Promise<T> {
  const input = await request.buildRequest()
  let outcome: Promise<T> | undefined
  input.setAttribute(WORK, async () => {
    outcome = new Promise<T>((resolve) => resolve(work()))
    await outcome.catch(() => {})
  })
  const { response, resolvedException } = await send({ app: await (lender ??= startLender()) }, input, [])
    .finished
  if (outcome) return outcome
  throw (
    resolvedException ??
    new Error(`The request was answered with ${response.status} before it got to the work`)
  )
}
