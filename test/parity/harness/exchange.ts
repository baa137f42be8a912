import type { Mismatch } from '../../../src/cli/compare/compare.js'
import type { Answer, Request } from '../../../src/cli/compare/exchange.js'

export * from '../../../src/cli/compare/exchange.js'

/** One line of `answers.jsonl`. */
export interface Exchange {
  group: string
  request: Request
  response: Answer
}

export function describeRequest({ method, url, headers, body, session }: Request): string {
  const parts = [method, url]
  if (Object.keys(headers).length > 0) parts.push(JSON.stringify(headers))
  if (body !== undefined) parts.push(JSON.stringify(body.length > 80 ? `${body.slice(0, 80)}…` : body))
  if (session !== undefined) parts.push(`as ${session}`)
  return parts.join(' ')
}

export function describeMismatches(mismatches: Mismatch[]): string {
  const show = (value: string | undefined) => (value === '' ? '(empty)' : (value ?? '(absent)'))
  return mismatches
    .map(
      ({ part, expected, actual }) => `  ${part}\n    Spring: ${show(expected)}\n    ours:   ${show(actual)}`,
    )
    .join('\n')
}
