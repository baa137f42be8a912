import cookiePlugin from '@fastify/cookie'
import sessionPlugin from '@fastify/session'
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify'
import { Problem } from '../../support/problem.js'
import type { SessionCookie } from './settings.js'

/** A session's id, and the signed form of it that the cookie holds. */
export interface Ticket {
  readonly sessionId: string
  readonly encryptedSessionId: string
}

export interface Tickets {
  /** The id in the request's cookie, when its signature holds. */
  read(request: FastifyRequest): string | undefined
  issue(): Ticket
  send(ticket: Ticket, reply: FastifyReply): void
}

/** The session that `@fastify/session` gives for a cookie's value. It needs a store that answers at once, or no cookie. */
export function sessionFor<T = Ticket>(owner: FastifyInstance, cookie: string, request: object): T {
  const holder = request as { session: T }
  owner.decryptSession(cookie, holder as never, () => {})
  return holder.session
}

/**
 * Ids and cookies from `@fastify/session`. Its hooks would ask the store on every request, so it is registered
 * on an instance that serves none, with a store that knows every id and leaves the real look-up for later.
 */
export async function openTickets(secret: readonly string[], cookie: SessionCookie): Promise<Tickets> {
  const owner = Fastify()
  await owner.register(cookiePlugin, { hook: false })
  await owner.register(sessionPlugin, {
    secret: [...secret],
    store: { get: (_, done) => done(null, { isSigned: true } as never), set() {}, destroy() {} },
  })
  const { name = 'JSESSIONID', path = '/', httpOnly = true, secure, maxAge, ...rest } = cookie
  const attributes = { ...rest, path, httpOnly, maxAge: maxAge && Math.ceil(maxAge / 1000) }
  const serialize = (value: string, isHttps: boolean): string =>
    owner.serializeCookie(name, value, { ...attributes, secure: secure ?? isHttps })
  try {
    serialize('', false)
  } catch (cause) {
    const description = `the option "session.cookie" makes no valid cookie: ${(cause as Error).message}.`
    throw new Problem('SPRING_BAD_OPTION', description, 'Correct its name, path or domain.')
  }

  return {
    read({ headers }) {
      const value = headers.cookie && owner.parseCookie(headers.cookie)[name]
      const found = value ? sessionFor<Ticket & { isSigned?: true }>(owner, fromCookie(value), {}) : undefined
      return found?.isSigned && found.sessionId
    },
    issue: () => sessionFor(owner, '', {}),
    send: ({ encryptedSessionId }, reply) =>
      void reply.header(
        'set-cookie',
        serialize(toCookie(encryptedSessionId), reply.request.protocol === 'https'),
      ),
  }
}

/** The signature is Base64, whose `+` and `/` not every client and proxy leaves alone. */
function toCookie(signed: string): string {
  return signed.replaceAll('+', '-').replaceAll('/', '_')
}

function fromCookie(value: string): string {
  const signature = value.lastIndexOf('.') + 1
  return value.slice(0, signature) + value.slice(signature).replaceAll('-', '+').replaceAll('_', '/')
}
