import type { FastifyRequest } from 'fastify'
import { parse } from 'secure-json-parse'
import type { Decoder } from '../messages/charset.js'

/** Parses JSON under the server's rules on `__proto__` and `constructor` keys. */
export function parseJson(bytes: Buffer, decode: Decoder, { server }: FastifyRequest): unknown {
  const { onProtoPoisoning: protoAction, onConstructorPoisoning: constructorAction } = server.initialConfig
  return parse(decode(bytes), null, { protoAction, constructorAction })
}
