import { headerText, type Answer } from './exchange.js'
import { canonicalJson } from './json.js'

const SET_HEADERS = new Set(['accept', 'accept-patch', 'allow', 'vary'])

export interface Mismatch {
  /** `status`, `body` or a header's name. */
  part: string
  expected: string | undefined
  actual: string | undefined
}

/** Every way in which `actual` differs from `expected`; empty when they agree. */
export function compare(expected: Answer, actual: Answer): Mismatch[] {
  const parts: Mismatch[] = [{ part: 'status', expected: `${expected.status}`, actual: `${actual.status}` }]
  for (const name of comparedHeaders(expected, actual)) {
    const withCharset = /;\s*charset=/i.test(headerText(expected.headers, name) ?? '')
    const [ours, theirs] = [actual, expected].map((answer) => canonicalHeader(answer, name, withCharset))
    parts.push({ part: name, expected: theirs, actual: ours })
  }
  if (!expected.page)
    parts.push({ part: 'body', expected: canonicalBody(expected), actual: canonicalBody(actual) })
  return parts.filter((part) => part.expected !== part.actual)
}

function comparedHeaders(expected: Answer, actual: Answer): Iterable<string> {
  if (expected.page === 'tomcat') return []
  if (expected.page === 'whitelabel') return ['content-type']
  return new Set([...Object.keys(expected.headers), ...Object.keys(actual.headers)])
}

function canonicalHeader({ headers }: Answer, name: string, withCharset: boolean): string | undefined {
  const value = headerText(headers, name)
  if (value === undefined) return undefined
  if (name === 'content-type') return canonicalMediaType(value, withCharset)
  if (name === 'set-cookie') return [headers[name] ?? []].flat().sort().join('\n')
  if (!SET_HEADERS.has(name)) return value
  const members = value.split(',').map((member) => member.trim().replace(/\s*;\s*/g, ';'))
  return [...new Set(members)].sort().join(', ')
}

function canonicalMediaType(value: string, withCharset: boolean): string {
  const [type = '', ...parameters] = value.split(';').map((part) => part.trim())
  const kept = parameters.flatMap((parameter) => {
    if (!/^charset=/i.test(parameter)) return [parameter]
    return withCharset ? [parameter.toLowerCase().replaceAll('"', '')] : []
  })
  return [type.toLowerCase(), ...kept.sort()].join(';')
}

export function isJson({ headers, encoding }: Answer): boolean {
  return encoding !== 'base64' && /[/+]json\s*(;|$)/i.test(headerText(headers, 'content-type') ?? '')
}

function canonicalBody(answer: Answer): string | undefined {
  const { body, encoding, page } = answer
  if (page) return `(the ${page} error page)`
  if (body === undefined) return undefined
  const text = (isJson(answer) ? canonicalJson(body) : undefined) ?? body
  return encoding ? `(${encoding}) ${text}` : text
}
