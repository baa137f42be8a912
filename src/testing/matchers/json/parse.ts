import { parseExactly } from '../../../messages/json/parse.js'
import { fail } from '../expected.js'

const UNLIMITED = { depth: Infinity, digits: Infinity }

export function parseContent(content: string, description: string): unknown {
  try {
    return parseExactly(content, UNLIMITED)
  } catch {
    return fail(description, content, 'a JSON body', 'a JSON body')
  }
}

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s"'{}[\]:,](?:[^"'{}[\]:,]*[^\s"'{}[\]:,])?/gs
const BARE = /^(?:true|false|null|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)$/i

/** JSON as Java tests write it to avoid escapes: with single quotes, or with none. */
export function parseRelaxed(text: string): unknown {
  const strict = text.replace(TOKEN, (token) => {
    if (token.startsWith('"') || BARE.test(token)) return token
    if (!token.startsWith("'")) return JSON.stringify(token)
    const inner = token
      .slice(1, -1)
      .replace(/\\.|"/gs, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))
    return `"${inner}"`
  })
  try {
    return parseExactly(strict, UNLIMITED)
  } catch (cause) {
    throw new SyntaxError(`The expected value is not JSON: ${text}`, { cause })
  }
}
