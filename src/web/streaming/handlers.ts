import type { Exchange } from '../../handler/exchange.js'
import { bodySender } from '../../handler/responses/body.js'
import { applyEntity, entities } from '../../handler/responses/handlers.js'
import { compileResponder, type Responder } from '../../handler/responses/responder.js'
import type { ReturnValueHandler, ReturnValueWriter } from '../../handler/setup.js'
import { HttpEntity } from '../../http/index.js'
import { classOf, isSubclass, type Class } from '../../support/values.js'
import { awaitResult } from './await-result.js'
import { asyncState, type Context, type Settings } from './context.js'
import { ResponseBodyEmitter } from './emitter.js'
import { isAsyncIterable, writeIterable } from './iterables.js'
import { Resource } from './resource.js'
import { DeferredResult, StreamingResponseBody, WebAsyncTask } from './results.js'
import { writeEmitter, writeStreamingBody } from './write-emitter.js'
import { writeResource } from './write-resource.js'

/** `respond` writes the result of a value that only promises one. */
type Writer = (value: never, exchange: Exchange, context: Context, respond: Responder) => Promise<void>

const iterables = recorded(writeIterable)
const WRITERS: readonly (readonly [Class, Writer])[] = [
  [Function, awaitResult],
  [DeferredResult, awaitResult],
  [WebAsyncTask, awaitResult],
  [ResponseBodyEmitter, recorded(writeEmitter)],
  [StreamingResponseBody, recorded(writeStreamingBody)],
  [Resource, writeResource],
]

function writerOf(type: Class): Writer | undefined {
  const found = WRITERS.find(([base]) => isSubclass(type, base))
  return found?.[1] ?? (isAsyncIterable(type.prototype) ? iterables : undefined)
}

function recorded(write: Writer): Writer {
  return async (value, exchange, context, respond) => {
    const { raw } = exchange.request
    // A stream that is the result of a `DeferredResult` leaves that on record.
    const state = { isDone: false, result: undefined as unknown }
    if (!asyncState.get(raw)) asyncState.set(raw, state)
    try {
      await write(value, exchange, context, respond)
    } catch (error) {
      throw (state.result = error)
    } finally {
      state.isDone = true
    }
  }
}

export function streamingHandlers(settings: Settings): Record<'values' | 'entityBodies', ReturnValueHandler> {
  const values: ReturnValueHandler = (type, method, setup) => {
    const context = { ...settings, method, setup }
    const write = type && writerOf(type)
    if (write) {
      const respond = compileResponder(method, setup)
      return (value, exchange) => write(value, exchange, context, respond)
    }
    if (type !== Object) return undefined
    // An iterable may have no class of its own, like that of `events.on`.
    const { returnValueHandlers: all, fallbackHandlers } = setup
    const otherwise = [...all.slice(all.indexOf(values) + 1), ...fallbackHandlers].reduce<
      ReturnValueWriter | undefined
    >((found, handler) => found ?? handler(type, method, setup), undefined)
    if (!otherwise) return undefined
    return (value, exchange) =>
      isAsyncIterable(value)
        ? iterables(value, exchange, context, otherwise as Responder)
        : otherwise(value, exchange)
  }

  const entityBodies: ReturnValueHandler = (type, method, setup) => {
    if (!isSubclass(type, HttpEntity)) return undefined
    const otherwise = entities(type, method, setup) as Responder
    const context = { ...settings, method, setup }
    const send = bodySender(method, setup)
    let lastType: Class | undefined
    let lastWriter: Writer | undefined

    function writerFor(body: unknown): Writer | undefined {
      if (body === null || (typeof body !== 'object' && typeof body !== 'function')) return undefined
      const bodyType = classOf(body)
      if (bodyType !== lastType) lastWriter = writerOf((lastType = bodyType))
      return lastWriter ?? (isAsyncIterable(body) ? iterables : undefined)
    }

    const respond: Responder = (body, exchange) => {
      const write = writerFor(body)
      if (write) return write(body as never, exchange, context, respond)
      return body instanceof HttpEntity ? writeEntity(body, exchange) : send(body, exchange)
    }
    const writeEntity = (entity: HttpEntity, exchange: Exchange) =>
      writerFor(entity.body) ? streamEntity(entity, exchange, respond) : otherwise(entity, exchange)
    return writeEntity
  }

  return { values, entityBodies }
}

async function streamEntity(entity: HttpEntity, exchange: Exchange, respond: Responder): Promise<void> {
  const { reply } = exchange
  const { statusCode } = reply
  const earlier = reply.getHeaders()
  // After a 304 too, since the body has to be released.
  applyEntity(entity, exchange)
  try {
    await respond(entity.body, exchange)
  } catch (error) {
    if (exchange.isAnswered) throw error
    // The error's response must not be cached or decoded as the stream would have been.
    reply.code(statusCode)
    for (const [name] of entity.headers) {
      const value = earlier[name.toLowerCase()]
      reply.removeHeader(name)
      if (value !== undefined) reply.header(name, value)
    }
    throw error
  }
}
