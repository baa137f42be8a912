import type { FastifyInstance } from 'fastify'
import { misuse } from '../mvc/misuse.js'
import { MockMvc } from '../mvc/mock-mvc.js'
import { injectRequest, type Hop } from './inject-request.js'
import { performRequest } from './perform-request.js'

/** What answers: a Fastify instance as it would over a socket, or a MockMvc with its defaults and filters. */
export type WebTarget = FastifyInstance | MockMvc

export type Send = (hop: Hop) => Promise<Response>

export function senderTo(target: WebTarget): Send {
  if (target instanceof MockMvc) return (hop) => performRequest(target, hop)
  if (typeof target?.routing === 'function') return (hop) => injectRequest(target, hop)
  throw misuse(
    'The target',
    'it is neither a Fastify instance nor a MockMvc.',
    'Pass one, and await build().',
  )
}
