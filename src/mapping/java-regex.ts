const POSIX_CLASSES: Readonly<Record<string, string>> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  XDigit: '0-9a-fA-F',
  Punct: String.raw`!-\/:-@\[-\x60\{-~`,
  Graph: '!-~',
  Print: ' -~',
  Blank: String.raw` \t`,
  Space: String.raw` \t-\r`,
  ASCII: String.raw`\0-\x7f`,
}
/** Escapes that JavaScript reads too, but as other characters. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  '\\s': String.raw` \t-\r`,
  '\\S': String.raw`\0-\x08\x0e-\x1f!-\u{10ffff}`,
  '\\v': String.raw`\n-\r\x85\u2028\u2029`,
}
const QUOTED = String.raw`\\Q[^]*?(?:\\E|$)`
const ESCAPE = String.raw`${QUOTED}|\\[pP]\{\w+\}|\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\c[A-Z]|\\k<\w+>|\\[^]`
const CLASS = String.raw`\[\^?\]?(?:\\Q(?:(?!\\E)[^])*\\E|\\[^Q]|[^\]\\])*\]`
const TOKEN = new RegExp(String.raw`${ESCAPE}|${CLASS}|\(\?<\w+>|[^]`, 'gu')
const CLASS_TOKEN = new RegExp(`${ESCAPE}|&&|[^]`, 'gu')
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('')

export function escapeRegex(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
}

/**
 * Rewrites a Java regular expression as the source of a JavaScript one with the `u` flag.
 * Under that flag, what only Java knows is a `SyntaxError` and never a silent change of meaning.
 */
export function fromJavaRegex(regex: string): string {
  const ignoreCase = regex.startsWith('(?i)')
  const tokens = regex.slice(ignoreCase ? 4 : 0).match(TOKEN) ?? []
  return tokens.map((token) => rewrite(token, ignoreCase)).join('')
}

function rewrite(token: string, ignoreCase: boolean): string {
  const oneOf = (members: string, negated = false): string =>
    `[${negated ? '^' : ''}${ignoreCase ? otherCases(members) : ''}${members}]`
  if (token.startsWith('[') && token.length > 1) {
    const negated = token[1] === '^'
    return oneOf(classMembers(token.slice(negated ? 2 : 1, -1)), negated)
  }
  const members = namedMembers(token)
  if (members !== undefined) return oneOf(members, token.startsWith('\\P'))
  if (token.startsWith('\\Q')) return Array.from(unquote(token), (each) => oneOf(escapeRegex(each))).join('')
  if (token === '\\A') return '^'
  if (token === '\\z') return '$'
  if (ignoreCase && /^\\[1-9k]/.test(token)) throw new SyntaxError('a back-reference cannot ignore case')
  if (ignoreCase && /^(?:[a-zA-Z]$|\\[xup].)/.test(token)) return oneOf(token)
  return literal(token)
}

function classMembers(body: string): string {
  if (body === '') throw new SyntaxError('Unterminated character class')
  const tokens = body.match(CLASS_TOKEN) ?? []
  return tokens
    .map((token, index) => {
      if (token === '&&' || token === '[') throw new SyntaxError('JavaScript has no nested character classes')
      const members = namedMembers(token)
      if (members !== undefined && token.startsWith('\\P'))
        throw new SyntaxError(`${token} cannot be inside a character class`)
      if (token.startsWith('\\Q')) return escapeRegex(unquote(token))
      const isPlainDash = token === '-' && (index === 0 || /^\\[wdsp]/i.test(tokens[index - 1] ?? ''))
      return members ?? (isPlainDash ? escapeRegex(token) : literal(token))
    })
    .join('')
}

function namedMembers(token: string): string | undefined {
  const name = /^\\p\{(\w+)\}$/i.exec(token)?.[1] ?? ''
  return Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name] : SHORTHANDS[token]
}

/** The `i` flag won't do: it would reach the rest of the segment, and letters beyond ASCII. */
function otherCases(members: string): string {
  const member = new RegExp(`[${members}]`, 'u')
  return LETTERS.flatMap((lower) => {
    const both = lower + lower.toUpperCase()
    return member.test(both) ? both : []
  }).join('')
}

function unquote(token: string): string {
  return token.slice(2).replace(/\\E$/, '')
}

function literal(token: string): string {
  return token === ']' || /^\\[^a-z\d]$/iu.test(token) ? escapeRegex(token.replace('\\', '')) : token
}
