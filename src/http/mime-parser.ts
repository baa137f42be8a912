import { isToken, isWrapped, quote, splitUnquoted, trimBlanks, unquote } from './syntax.js'

/** A parsed media type or range. Type and subtype are lower-case. */
export interface Mime {
  readonly type: string
  readonly subtype: string
  /** Lower-case names and unquoted values, without `q`. */
  readonly parameters: ReadonlyMap<string, string>
  readonly quality: number
  /** Set when a redundant `q=1` was written, which Spring counts as a parameter in ranking. */
  readonly writtenFullQuality?: true
}

/** A media type is malformed, or an `Accept` header lists too many. */
export class InvalidMediaTypeException extends Error {
  override name = 'InvalidMediaTypeException'

  constructor(
    /** The text that was refused. */
    readonly mediaType: string,
    reason: string,
  ) {
    super(`Invalid media type "${mediaType}": ${reason}`)
  }
}

// Java's number syntax: `.2`, `1.`, `1e-1` and `0.5f` all pass in Spring.
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i
const CONTROL = /[^\t\x20-\x7e\x80-\uffff]/

export function parseMime(text: string): Mime {
  const semicolon = text.indexOf(';')
  const essence = trimBlanks(semicolon < 0 ? text : text.slice(0, semicolon))
  // Java's own HTTP client sends a lone `*`.
  const [type = '', subtype = '', extra] = (essence === '*' ? '*/*' : essence).split('/', 3)
  if (extra !== undefined || !isToken(type) || !isToken(subtype)) {
    throw new InvalidMediaTypeException(text, 'expected type/subtype')
  }
  if (type === '*' && subtype !== '*') {
    throw new InvalidMediaTypeException(text, 'a wildcard type needs a wildcard subtype')
  }
  const parameters = parseParameters(text, semicolon < 0 ? '' : text.slice(semicolon))
  const q = parameters.get('q')
  parameters.delete('q')
  const quality = q === undefined ? 1 : parseQuality(text, q)
  const mime = { type: type.toLowerCase(), subtype: subtype.toLowerCase(), parameters, quality }
  return q !== undefined && quality === 1 ? { ...mime, writtenFullQuality: true } : mime
}

function parseParameters(text: string, list: string): Map<string, string> {
  const parameters = new Map<string, string>()
  for (const parameter of splitUnquoted(list, ';')) {
    const equals = parameter.indexOf('=')
    const name = trimBlanks(parameter.slice(0, Math.max(equals, 0)))
    const value = parseValue(trimBlanks(parameter.slice(equals + 1)))
    if (!isToken(name) || value === undefined) {
      throw new InvalidMediaTypeException(text, `expected name=value, got '${parameter}'`)
    }
    if (parameters.has(name.toLowerCase())) {
      throw new InvalidMediaTypeException(text, `the parameter '${name}' is given twice`)
    }
    parameters.set(name.toLowerCase(), value)
  }
  return parameters
}

function parseValue(written: string): string | undefined {
  if (CONTROL.test(written)) return undefined
  if (isWrapped(written, '"')) {
    return written.slice(1, -1).replace(/\\./gs, '').search(/["\\]/) < 0 ? unquote(written) : undefined
  }
  if (isWrapped(written, "'")) return /[ \t;]/.test(written) ? undefined : written.slice(1, -1)
  return isToken(written) ? written : undefined
}

function parseQuality(text: string, q: string): number {
  const quality = Number(DECIMAL.exec(q.trim())?.[1])
  if (quality >= 0 && quality <= 1) return Math.abs(quality)
  throw new InvalidMediaTypeException(text, `q must be a number from 0 to 1, got '${q}'`)
}

/** `text/plain;charset=UTF-8`: no spaces and no `q`. */
export function formatMime({ type, subtype, parameters }: Mime): string {
  let text = `${type}/${subtype}`
  for (const [name, value] of parameters) {
    text += `;${name}=${isToken(value) && !isWrapped(value, "'") ? value : quote(value)}`
  }
  return text
}
