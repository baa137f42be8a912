import type { FastifyRequest } from 'fastify'
import { parse } from 'secure-json-parse'

/** Parses JSON under the server's rules on `__proto__` and `constructor` keys. */
export function parseJson(text: string, { server }: FastifyRequest): unknown {
  const { onProtoPoisoning: protoAction, onConstructorPoisoning: constructorAction } = server.initialConfig
  return parse(text, null, { protoAction, constructorAction })
}
