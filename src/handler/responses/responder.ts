import { ResponseStatusException } from '../../http/index.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { classOf, getOrCreate, type Class, type MaybePromise } from '../../support/values.js'
import { ResponseStatus } from '../decorators.js'
import { sendError } from '../errors/unhandled.js'
import type { Exchange } from '../exchange.js'
import type { Method } from '../handler-method.js'
import type { ReturnValueWriter, Setup } from '../setup.js'

export type Responder = (value: unknown, exchange: Exchange) => MaybePromise<void>

const STATUS = {
  expected: 'a status from 100 to 599',
  test: (value: unknown) => Number.isInteger(value) && (value as number) >= 100 && (value as number) <= 599,
}

/** Return types are erased, so the writer is picked by the class of the value, once for each class. */
export function compileResponder(method: Method, setup: Setup): Responder {
  const status = method.findAnnotation(ResponseStatus)
  if (status)
    setup.report.attempt(String(method), () =>
      checkAttributes(status, { code: STATUS, value: STATUS, reason: is.string }),
    )
  const writers = new Map<Class | undefined, ReturnValueWriter>()
  let lastType: Class | undefined
  let lastWriter: ReturnValueWriter | undefined

  return (value, exchange) => {
    if (exchange.isAnswered) return
    if (status?.reason)
      return sendError(
        new ResponseStatusException(status.code, status.reason, exchange.error),
        status.code,
        exchange,
      )
    if (status) exchange.reply.code(status.code)
    const type = value === undefined || value === null ? undefined : classOf(value)
    if (type !== lastType || lastWriter === undefined) {
      lastWriter = getOrCreate(writers, type, () => writerFor(type, method, setup))
      lastType = type
    }
    return lastWriter(value as never, exchange)
  }
}

function writerFor(type: Class | undefined, method: Method, setup: Setup): ReturnValueWriter {
  for (const handler of [...setup.returnValueHandlers, ...setup.fallbackHandlers]) {
    const writer = handler(type, method, setup)
    if (writer) return writer
  }
  throw new Problem(
    'SPRING_UNHANDLED_RETURN_VALUE',
    `it returned a ${type?.name}, and has no @ResponseBody.`,
    'Add @ResponseBody, use @RestController, or return a ResponseEntity.',
    String(method),
  )
}
