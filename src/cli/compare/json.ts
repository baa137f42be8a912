const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g
const LONGEST_PADDING = 30

/** A JSON value whose scalars are held as their canonical text, so that no number is rounded. */
export type Json = string | Json[] | Map<string, Json>

/** `undefined` when the text is not JSON. */
export function parseJson(text: string): Json | undefined {
  try {
    JSON.parse(text)
    // Numbers travel through JSON.parse as tagged strings, since it would round the long ones.
    const tagged = text.replace(STRING_OR_NUMBER, (token) =>
      token.startsWith('"') ? `"s${token.slice(1)}` : `"n${canonicalNumber(token)}"`,
    )
    return untag(JSON.parse(tagged))
  } catch {
    return undefined
  }
}

export function printJson(value: Json): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return `[${value.map(printJson).join(',')}]`
  const members = Array.from(value, ([key, member]) => `${JSON.stringify(key)}:${printJson(member)}`)
  return `{${members.sort().join(',')}}`
}

/** One spelling for each JSON value: keys sorted, numbers exact. `undefined` when the text is not JSON. */
export function canonicalJson(text: string): string | undefined {
  const value = parseJson(text)
  return value === undefined ? undefined : printJson(value)
}

function untag(value: unknown): Json {
  if (typeof value === 'string')
    return value.startsWith('n') ? value.slice(1) : JSON.stringify(value.slice(1))
  if (Array.isArray(value)) return value.map(untag)
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  return new Map(Object.entries(value).map(([key, member]) => [key.slice(1), untag(member)]))
}

function canonicalNumber(token: string): string {
  const [, sign = '', whole = '', fraction = '', power = '0'] =
    /^(-?)(\d+)\.?(\d+)?(?:e(.+))?$/i.exec(token) ?? []
  const padded = (whole + fraction).replace(/^0+/, '')
  const digits = padded.slice(0, padded.search(/[1-9]0*$/) + 1)
  if (digits === '') return '0'
  const exponent = Number(power) - fraction.length + padded.length - digits.length
  if (Math.abs(exponent) > LONGEST_PADDING) return `${sign}${digits}e${exponent}`
  if (exponent >= 0) return sign + digits + '0'.repeat(exponent)
  const filled = digits.padStart(1 - exponent, '0')
  return `${sign}${filled.slice(0, exponent)}.${filled.slice(exponent)}`
}
