import type { Type } from '../../binding/value-type.js'
import { MultiValueMap, type HttpHeaders } from '../../http/index.js'
import { converterName, type MessageConverter } from '../../messages/converter.js'
import { andThen, type Class, type MaybePromise } from '../../support/values.js'
import { advises } from '../advice.js'
import type { Exchange } from '../exchange.js'
import type { MethodParameter, Parameter } from '../handler-method.js'
import type { Setup } from '../setup.js'

/** A request's headers and the bytes of its body. */
export interface HttpInputMessage {
  readonly headers: HttpHeaders
  readonly body: Buffer
}

type Target = [parameter: MethodParameter, targetType: Class, converterType: string]

/**
 * Makes a `@ControllerAdvice` see request bodies before and after they are read. `converterType` is `'json'`,
 * `'xml'`, `'form'`, `'text'`, `'bytes'`, or the class name of a converter of your own.
 */
export interface RequestBodyAdvice {
  /** Asked at start-up, for each body parameter and each converter that can read it. */
  supports(...target: Target): boolean
  /** Gives the message to read. Return a new one to change the bytes. */
  beforeBodyRead?(inputMessage: HttpInputMessage, ...target: Target): MaybePromise<HttpInputMessage>
  /** Gives the argument. */
  afterBodyRead?(body: unknown, inputMessage: HttpInputMessage, ...target: Target): unknown
  /** Gives the argument when there is no body. */
  handleEmptyBody?(body: unknown, inputMessage: HttpInputMessage, ...target: Target): unknown
}

export function isRequestBodyAdvice(bean: object): bean is RequestBodyAdvice {
  return 'beforeBodyRead' in bean || 'afterBodyRead' in bean || 'handleEmptyBody' in bean
}

const CONTAINERS: Partial<Record<Type['kind'], Class>> = {
  list: Array,
  set: Set,
  map: Map,
  multimap: MultiValueMap,
  bytes: Buffer,
}
const SCALARS = { string: String, integer: Number, number: Number, boolean: Boolean }

/** The class that stands for a type in the public interfaces. */
export function targetClass(type: Type): Class {
  if ('class' in type && type.class) return type.class
  return type.kind === 'scalar' ? SCALARS[type.json] : (CONTAINERS[type.kind] ?? Object)
}

interface RequestAdviser {
  around(exchange: Exchange, bytes: Buffer, read: (bytes: Buffer) => unknown): unknown
  empty(exchange: Exchange): unknown
}

/** `undefined` when no advice supports the parameter. */
export function requestAdviser(
  parameter: Parameter,
  type: Type,
  converter: MessageConverter,
  setup: Setup,
): RequestAdviser | undefined {
  const target: Target = [parameter, targetClass(type), converterName(converter)]
  const beans = setup.advice
    .filter(isRequestBodyAdvice)
    .filter((bean) => advises(bean, parameter.method.beanType) && bean.supports?.(...target))
  if (beans.length === 0) return undefined

  const messageOf = ({ incoming }: Exchange, body: Buffer): HttpInputMessage => ({
    headers: incoming.headers.toHttpHeaders(),
    body,
  })
  const pass = (
    step: 'afterBodyRead' | 'handleEmptyBody',
    first: unknown,
    message: HttpInputMessage,
  ): unknown =>
    andThen(
      beans.reduce(
        (pending, bean) =>
          andThen(pending, (body) => (bean[step] ? bean[step](body, message, ...target) : body)),
        first,
      ),
      (body) => body ?? undefined,
    )
  return {
    empty: (exchange) => pass('handleEmptyBody', undefined, messageOf(exchange, Buffer.alloc(0))),
    around: (exchange, bytes, read) =>
      andThen(
        beans.reduce<MaybePromise<HttpInputMessage>>(
          (pending, bean) =>
            andThen(pending, (message) =>
              bean.beforeBodyRead ? bean.beforeBodyRead(message, ...target) : message,
            ),
          messageOf(exchange, bytes),
        ),
        (message) => pass('afterBodyRead', read(message.body), message),
      ),
  }
}
