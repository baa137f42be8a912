import type { FastifyInstance } from 'fastify'
import { getOrCreate } from '../support/values.js'

export type Cookies = Readonly<Record<string, string | undefined>>
type Parse = (header: string) => Cookies

const parsers = new WeakMap<FastifyInstance, Promise<Parse>>()

/** The parser of the host's cookie plugin, or else of one that is registered where it decorates no request. */
export function cookieParser(scope: FastifyInstance): Promise<Parse> {
  return getOrCreate(parsers, scope, async () => {
    let owner = scope
    if (!scope.hasDecorator('parseCookie')) {
      await scope.register(async (child) => {
        await child.register(import('@fastify/cookie'), { hook: false })
        owner = child
      })
    }
    return (header: string) => owner.parseCookie(header)
  })
}
