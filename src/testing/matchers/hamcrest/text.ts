import { matches, type Expected } from '../expected.js'
import { defineMatcher } from './define.js'

function onText<A extends unknown[]>(name: string, test: (text: string, ...args: A) => boolean) {
  return defineMatcher<A>(name, (actual, ...args) => typeof actual === 'string' && test(actual, ...args))
}

const lower = (text: string): string => text.toLowerCase()
const compressed = (text: string): string => text.trim().replace(/\s+/g, ' ')

export const containsString = onText('containsString', (text, part: string) => text.includes(part))
export const containsStringIgnoringCase = onText('containsStringIgnoringCase', (text, part: string) =>
  lower(text).includes(lower(part)),
)
export const startsWith = onText('startsWith', (text, part: string) => text.startsWith(part))
export const endsWith = onText('endsWith', (text, part: string) => text.endsWith(part))
export const equalToIgnoringCase = onText(
  'equalToIgnoringCase',
  (text, other: string) => lower(text) === lower(other),
)
export const equalToCompressingWhiteSpace = onText(
  'equalToCompressingWhiteSpace',
  (text, other: string) => compressed(text) === compressed(other),
)
export const stringContainsInOrder = onText('stringContainsInOrder', (text, ...parts: string[]) => {
  let from = 0
  return parts.every((part) => {
    const at = text.indexOf(part, from)
    from = at + part.length
    return at !== -1
  })
})
/** The whole text must match, unlike with a bare regex. */
export const matchesPattern = onText('matchesPattern', (text, pattern: string | RegExp) => {
  const { source, flags } = new RegExp(pattern)
  return new RegExp(`(?<![^])(?:${source})(?![^])`, flags).test(text)
})
export const matchesRegex = matchesPattern
export const hasLength = onText('hasLength', (text, length: Expected<number>) => matches(text.length, length))
export const emptyString = onText('emptyString', (text) => text === '')
export const blankString = onText('blankString', (text) => text.trim() === '')
export const emptyOrNullString = defineMatcher(
  'emptyOrNullString',
  (actual) => actual == null || actual === '',
)
export const blankOrNullString = defineMatcher(
  'blankOrNullString',
  (actual) => actual == null || matches(actual, /^\s*$/),
)
