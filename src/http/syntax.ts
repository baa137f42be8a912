const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

export function isToken(text: string): boolean {
  return TOKEN.test(text)
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}

/** Reverses `quote`; text that is not in double quotes is returned as it is. */
export function unquote(text: string): string {
  return isWrapped(text, '"') ? text.slice(1, -1).replace(/\\(.)/gs, '$1') : text
}

export function isWrapped(text: string, mark: string): boolean {
  return text.length > 1 && text.startsWith(mark) && text.endsWith(mark)
}

/** Splits at the separators outside quoted strings, trims the parts and drops the empty ones. */
export function splitUnquoted(text: string, separator: ',' | ';'): string[] {
  const parts: string[] = []
  let start = 0
  let quoted = false
  for (let at = 0; at < text.length; at++) {
    const char = text[at]
    if (char === '"') quoted = !quoted
    else if (quoted && char === '\\') at++
    else if (!quoted && char === separator) {
      parts.push(text.slice(start, at))
      start = at + 1
    }
  }
  parts.push(text.slice(start))
  return parts.map(trimBlanks).filter((part) => part !== '')
}

/** Unlike `trim`, leaves line breaks in place for the caller to refuse. */
export function trimBlanks(text: string): string {
  let start = 0
  let end = text.length
  while (start < end && isBlank(text[start])) start++
  while (end > start && isBlank(text[end - 1])) end--
  return text.slice(start, end)
}

function isBlank(char: string | undefined): boolean {
  return char === ' ' || char === '\t'
}

/** Percent-encodes what the global pattern `unsafe` matches. A lone surrogate becomes U+FFFD. */
export function percentEncode(text: string, unsafe: RegExp, encoding: 'utf8' | 'latin1' = 'utf8'): string {
  return text.replace(unsafe, (run) =>
    Buffer.from(run, encoding).toString('hex').toUpperCase().replace(/../g, '%$&'),
  )
}

/** Encodes what a URI may not hold, and keeps its delimiters and existing escapes. */
export function asciiUri(uri: string | URL): string {
  return percentEncode(String(uri), /[^\w!#$%&'()*+,./:;=?@[\]~-]+/g)
}
