import type { FastifyInstance } from 'fastify'
import { injectRequest, type Hop } from './inject-request.js'
export type WebTarget = FastifyInstance
export type Send = (hop: Hop) => Promise<Response>
export function senderTo(target: WebTarget): Send {
  return (hop) => injectRequest(target, hop)
}
