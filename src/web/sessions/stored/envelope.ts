import type { FastifyBaseLogger } from 'fastify'
import { Problem } from '../../../support/problem.js'
import { isPlainObject } from '../../../support/values.js'
import type { SessionData } from '../keeper.js'
import { FLASH_PREFIX } from '../request-session.js'
import type { StoredClasses } from './classes.js'
import { decode } from './decode.js'
import { encode } from './encode.js'

const VERSION = 1

/** A session whose attributes are each still JSON text. */
export interface Envelope extends SessionData {
  readonly attributes: Map<string, string>
}

/** How old the stored time of access may get, which spares most reads a write. */
export function slackOf({ timeout }: SessionData): number {
  return Math.min(60_000, Math.ceil(timeout / 10))
}

export function expiryOf(data: SessionData): number {
  return data.accessed + data.timeout + slackOf(data)
}

export function print({ created, accessed, timeout, attributes }: Envelope): string {
  const head = JSON.stringify({ version: VERSION, created, accessed, timeout }).slice(0, -1)
  const members = Array.from(attributes, ([name, json]) => `${JSON.stringify(name)}:${json}`)
  return `${head},"attributes":{${members.join(',')}}}`
}

/** `undefined` for a session that is absent, has expired, or can't be read. */
export function parse(text: unknown, log: FastifyBaseLogger): Envelope | undefined {
  if (text === undefined) return undefined
  try {
    const { version, created, accessed, timeout, attributes } = JSON.parse(text as string) as Record<
      string,
      number
    >
    if (version !== VERSION) throw new TypeError(`Its format is version ${version}, and not ${VERSION}`)
    if (![created, accessed, timeout].every(Number.isSafeInteger) || !isPlainObject(attributes))
      throw new TypeError('It is malformed')
    const members = Object.entries(attributes).map(([name, value]) => [name, JSON.stringify(value)] as const)
    const envelope = { created, accessed, timeout, attributes: new Map(members) } as Envelope
    return Date.now() < expiryOf(envelope) ? envelope : undefined
  } catch (error) {
    // A syntax error quotes the text, which is the user's.
    const reason = error instanceof SyntaxError ? 'It is not JSON' : (error as Error).message
    log.warn({ reason }, 'A stored session could not be read, and counts as ended')
    return undefined
  }
}

/** Leaves out an attribute that can't be read, such as one of a class that only a newer release has. */
export function unpack(envelope: Envelope, classes: StoredClasses, log: FastifyBaseLogger): SessionData {
  const attributes = new Map<string, unknown>()
  for (const [name, json] of envelope.attributes) {
    try {
      attributes.set(name, decode(JSON.parse(json), classes))
    } catch (error) {
      log.warn({ err: error, attribute: name }, 'A session attribute could not be read')
    }
  }
  return { ...envelope, attributes }
}

export function pack(data: SessionData, classes: StoredClasses): Envelope {
  const attributes = new Map<string, string>()
  for (const [name, value] of data.attributes) {
    try {
      attributes.set(name, JSON.stringify(encode(value, classes)))
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      const where = name.startsWith(FLASH_PREFIX) ? 'A flash attribute' : `The session attribute "${name}"`
      throw new Problem(error.code, error.description, error.fix, where)
    }
  }
  return { ...data, attributes }
}

/** `stored`, with what changed between `before` and `after`. What others wrote in the meantime stays. */
export function merge(stored: Envelope, before: Envelope, after: Envelope): Envelope {
  const attributes = new Map(stored.attributes)
  for (const name of before.attributes.keys()) if (!after.attributes.has(name)) attributes.delete(name)
  for (const [name, json] of after.attributes)
    if (json !== before.attributes.get(name)) attributes.set(name, json)
  const { timeout } = after.timeout === before.timeout ? stored : after
  return { created: stored.created, accessed: Math.max(stored.accessed, after.accessed), timeout, attributes }
}
