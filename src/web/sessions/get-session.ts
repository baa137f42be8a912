import type { FastifyRequest } from 'fastify'
import { sessionOf } from './access.js'
import type { HttpSession } from './http-session.js'

/**
 * The session of a request, for interceptors and hooks. With `create` false, none is started.
 * @example const user = (await getSession(request, false))?.getAttribute('user')
 */
export function getSession(request: FastifyRequest, create?: true): Promise<HttpSession>
export function getSession(request: FastifyRequest, create: boolean): Promise<HttpSession | undefined>
export async function getSession(request: FastifyRequest, create = true): Promise<HttpSession | undefined> {
  return sessionOf({ request }, create)
}
