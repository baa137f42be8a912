import type { Limits } from '../../support/limits.js'
import { exactNumber, reviveNumbers } from './literals.js'

type JsonLimits = Pick<Limits, 'depth' | 'digits'>

const LONG_INTEGER = /(?:^|[\s,:[])-?\d{16}/
const MANY_DIGITS = /\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d/

/** As `JSON.parse` within `limits`, but a whole number beyond the safe range is a `bigint`. */
export function parseExactly(text: string, limits: JsonLimits): unknown {
  if (text.length > limits.depth || text.length > limits.digits) checkLimits(text, limits)
  const json: unknown = JSON.parse(text)
  return MANY_DIGITS.test(text) && LONG_INTEGER.test(text)
    ? reviveNumbers(json, text, (_, literal) => exactNumber(literal))
    : json
}

const QUOTE = 0x22
const POINT = 0x2e
const ZERO = 0x30
const NINE = 0x39
const BACKSLASH = 0x5c
const OPEN = 0x7b
const CLOSE = 0x7d

/** Stops at the first excess, before anything is built. Syntax is left to the parser. */
function checkLimits(text: string, limits: JsonLimits): void {
  let depth = 0
  let digits = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code >= ZERO && code <= NINE) {
      if (++digits > limits.digits)
        throw new RangeError(`a number has more than ${limits.digits} digits (limits.digits)`)
    } else if (code === QUOTE) index = endOfString(text, index)
    else if (code !== POINT) {
      digits = 0
      // One bit tells a bracket from its brace.
      if ((code | 0x20) === CLOSE) depth--
      else if ((code | 0x20) === OPEN && ++depth > limits.depth)
        throw new RangeError(`the nesting is deeper than ${limits.depth} levels (limits.depth)`)
    }
  }
}

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let before = end - 1
    while (text.charCodeAt(before) === BACKSLASH) before--
    if ((end - before) % 2 === 1) return end
  }
  return text.length
}

/** JSON with a key that the server forbids. A class drops unknown keys, so it can still be read from `json`. */
export class ForbiddenKeyError extends SyntaxError {
  readonly #json: unknown

  constructor(
    json: unknown,
    /** Throws when a part of the JSON holds such a key. */
    readonly check: (part: unknown) => void,
  ) {
    super('Object contains forbidden prototype property')
    this.#json = json
  }

  get json(): unknown {
    return this.#json
  }
}
