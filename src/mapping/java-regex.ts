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
const TOKEN = /\\Q[^]*?(?:\\E|$)|\\[pP]\{\w+\}|\\[^]|&&|[^]/gu

export function escapeRegex(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
}

/**
 * Rewrites a Java regular expression as the source of a JavaScript one with the `u` flag.
 * Under that flag, what only Java knows is a `SyntaxError` and never a silent change of meaning.
 */
export function fromJavaRegex(regex: string): { source: string; ignoreCase: boolean } {
  const ignoreCase = regex.startsWith('(?i)')
  let source = ''
  let inClass = false
  let afterShorthand = false
  for (const [token] of regex.slice(ignoreCase ? 4 : 0).matchAll(TOKEN)) {
    if (inClass && (token === '&&' || token === '['))
      throw new SyntaxError('JavaScript has no nested character classes')
    const posix = token.startsWith('\\p{') ? POSIX_CLASSES[token.slice(3, -1)] : undefined
    if (typeof posix === 'string') source += inClass ? posix : `[${posix}]`
    else if (token.startsWith('\\Q')) source += escapeRegex(token.slice(2).replace(/\\E$/, ''))
    else if (token === '\\A') source += '^'
    else if (token === '\\z') source += '$'
    else if (/^\\[^a-z\d]$/iu.test(token)) source += escapeRegex(token.slice(1))
    else if ((token === '-' && inClass && afterShorthand) || (token === ']' && !inClass))
      source += escapeRegex(token)
    else source += token
    afterShorthand = /^\\[wdsp]/i.test(token)
    inClass = token === '[' || (inClass && token !== ']')
  }
  return { source, ignoreCase }
}
