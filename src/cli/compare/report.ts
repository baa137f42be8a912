import type { Mismatch } from './compare.js'
import type { Plan, Step } from './plan.js'

const MOST_PARTS = 20
const WIDTH = 160
const LEAD = 40

export const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? '' : 's'}`

export function describeStep(verdict: string, { identity, where }: Step): string {
  return printable(`${verdict} ${identity.method} ${identity.url}  (${where})`)
}

export function describeDifferences(mismatches: Mismatch[]): string {
  const lines = mismatches.slice(0, MOST_PARTS).flatMap(({ part, expected, actual }) => {
    const start = excerptStart(expected ?? '', actual ?? '')
    return [
      `  ${part}`,
      `    expected: ${excerpt(expected, start)}`,
      `    actual:   ${excerpt(actual, start)}`,
    ]
  })
  if (mismatches.length > MOST_PARTS) lines.push(`  and ${mismatches.length - MOST_PARTS} more`)
  return lines.map(printable).join('\n')
}

export function describeSkipped({ unsafe, elsewhere, skipped }: Plan): string[] {
  const methods = [...new Set(unsafe)].sort().join(',')
  return [
    unsafe.length > 0 &&
      `Skipped ${count(unsafe.length, 'request')} with an unsafe method. To send: --allow ${methods}`,
    elsewhere > 0 && `Skipped ${count(elsewhere, 'request')} outside --from.`,
    skipped > 0 && `Skipped ${count(skipped, 'request')} matching --skip.`,
  ].filter((line) => line !== false)
}

/** Long values are shown from just before the place where they part. */
function excerptStart(expected: string, actual: string): number {
  if (Math.max(expected.length, actual.length) <= WIDTH) return 0
  let shared = 0
  while (shared < expected.length && expected[shared] === actual[shared]) shared++
  return Math.max(0, shared - LEAD)
}

function excerpt(value: string | undefined, start: number): string {
  if (!value) return value === undefined ? '(absent)' : '(empty)'
  return `${start > 0 ? '…' : ''}${value.slice(start, start + WIDTH)}${value.length > start + WIDTH ? '…' : ''}`
}

/** What a server sent must not steer the terminal, and a difference in invisible characters must show. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  )
}
