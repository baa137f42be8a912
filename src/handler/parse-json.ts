import type { FastifyRequest } from 'fastify'
import { scan } from 'secure-json-parse'
import type { Decoder } from '../messages/charset.js'
import { jsonText } from '../messages/json/encoding.js'
import { ForbiddenKeyError, parseExactly } from '../messages/json/parse.js'
import { limitsOf } from './limits.js'

/** An escape could spell either key. */
const SUSPECT = /__proto__|constructor|\\u00[5-7]/

/** Parses JSON within the limits, under the server's rules on `__proto__` and `constructor` keys. */
export function parseJson(bytes: Buffer, decode: Decoder, { server }: FastifyRequest): unknown {
  const text = jsonText(bytes, decode)
  const json = parseExactly(text, limitsOf(server))
  if (!SUSPECT.test(text)) return json
  const { onProtoPoisoning: protoAction, onConstructorPoisoning: constructorAction } = server.initialConfig
  const check = (part: unknown): void => {
    if (typeof part === 'object' && part !== null) scan(part, { protoAction, constructorAction })
  }
  try {
    check(json)
  } catch {
    throw new ForbiddenKeyError(json, check)
  }
  return json
}
