import type { FastifyReply } from 'fastify'
import { Problem } from '../support/problem.js'
import { toArray } from '../support/values.js'
import type { Exchange } from './exchange.js'
import { Incoming, type RawRequest } from './incoming.js'
import { onEnd, streamOf } from './response-end.js'

export const MAX_FORWARDS = 20

/**
 * Serves the request again from the router, under `url`, so that the target's hooks and interceptors run.
 * `url` includes any prefix, or is relative to the current path. Settles when the response is over.
 */
export async function forward(exchange: Exchange, url: string): Promise<void> {
  const { request, reply } = exchange
  const raw: RawRequest = request.raw
  const incoming = Incoming.of(raw)
  const target = resolve(url, raw.url as string)
  if ((incoming.forwarded?.count ?? 0) >= MAX_FORWARDS) {
    throw new Problem(
      'SPRING_FORWARD_LOOP',
      `${incoming.originalPath} has been forwarded ${MAX_FORWARDS} times, and now to ${url}.`,
      'Make one of the handlers answer.',
    )
  }
  if (incoming.forwarded === undefined) replayBody(incoming)
  incoming.moveTo(target, request.body)
  keepHeaders(reply)
  // Each routing listens for the end of the response, here and in Fastify.
  for (const emitter of [reply.raw, streamOf(reply.raw)])
    emitter?.setMaxListeners(emitter.getMaxListeners() + 4)
  const over = new Promise<void>((done) => onEnd(reply.raw, done))
  exchange.responded = true
  reply.hijack()
  request.server.routing(raw, reply.raw)
  return over
}

/** The target's parameters come before those that the request had. */
function resolve(url: string, current: string): string {
  const [path = '', ...query] = current.split('?')
  const absolute = url.startsWith('/') ? url : path.slice(0, path.lastIndexOf('/') + 1) + url
  const { pathname, search } = new URL(`http://localhost${absolute}`)
  const merged = [search.slice(1), query.join('?')].filter(Boolean).join('&')
  return merged === '' ? pathname : `${pathname}?${merged}`
}

/** A parser of the host would wait for ever on a stream that has ended. */
function replayBody(incoming: Incoming): void {
  const { raw } = incoming
  raw.on('newListener', (event: string, listener: () => void) => {
    if (event !== 'end' || !raw.readableEnded) return
    process.nextTick(() => {
      const bytes = incoming.body?.bytes
      if (bytes?.length) raw.emit('data', raw.readableEncoding ? bytes.toString(raw.readableEncoding) : bytes)
      listener.call(raw)
    })
  })
}

/** The target gets a new reply, so what this one holds moves to the raw response. */
function keepHeaders(reply: FastifyReply): void {
  const response = reply.raw
  const { 'set-cookie': set, ...others } = reply.getHeaders()
  for (const [name, value] of Object.entries(others))
    if (value !== undefined && name !== 'content-length') response.setHeader(name, value)
  const cookies = [...toArray(set).map(String), ...pendingCookies(reply)]
  if (cookies.length === 0) return
  // The new reply's cookies would replace these.
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => typeof response
  response.writeHead = (...args: unknown[]) => {
    const given = args.find((arg) => typeof arg === 'object') as { 'set-cookie'?: string[] } | undefined
    const later = toArray(given?.['set-cookie'] ?? response.getHeader('set-cookie')).map(String)
    const all = [...new Set([...cookies, ...later])]
    if (given?.['set-cookie']) given['set-cookie'] = all
    else response.setHeader('set-cookie', all)
    return writeHead(...args)
  }
}

type PendingCookies = Map<string, { name: string; value: string; opts: object }>

/** `@fastify/cookie` writes its cookies in an `onSend` hook, which this reply never reaches. */
function pendingCookies(reply: FastifyReply): string[] {
  const key = Object.getOwnPropertySymbols(reply).find(
    ({ description }) => description === 'fastify.reply.setCookies',
  )
  const pending = key && (Reflect.get(reply, key) as PendingCookies | null)
  const server = reply.server as unknown as {
    serializeCookie(name: string, value: string, options: object): string
  }
  return [...(pending?.values() ?? [])].map(({ name, value, opts }) =>
    server.serializeCookie(name, value, opts),
  )
}
