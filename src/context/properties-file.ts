import { Problem } from '../support/problem.js'
import { decodeTextFile } from './text-file.js'

const ENTRY = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s
const CONTROLS: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' }

/** Reads a Java `.properties` file. Throws a `Problem` without a `where`: the caller knows the file. */
export function parseProperties(bytes: Uint8Array): Map<string, string> {
  return new Map(parsePropertyDocuments(bytes).flatMap((document) => [...document]))
}

/** The parts of a file between its `#---` lines. */
export function parsePropertyDocuments(bytes: Uint8Array): Map<string, string>[] {
  const lines = decodeTextFile(bytes).split(/\r\n|[\r\n]/)
  const documents = [new Map<string, string>()]
  for (let at = 0; at < lines.length; at++) {
    const lineNumber = at + 1
    if (/^[#!]---\s*$/.test(lines[at] as string)) documents.push(new Map())
    let line = unindented(lines[at])
    if (line === '' || line.startsWith('#') || line.startsWith('!')) continue
    while (isContinued(line)) line = line.slice(0, -1) + unindented(lines[++at])
    const [, key = '', value = ''] = ENTRY.exec(line) ?? []
    documents.at(-1)?.set(unescaped(key, lineNumber), unescaped(value, lineNumber))
  }
  return documents
}

function unindented(line = ''): string {
  return line.replace(/^[ \t\f\uFEFF]+/, '')
}

/** True after an odd number of backslashes. */
function isContinued(line: string): boolean {
  let count = 0
  while (line[line.length - 1 - count] === '\\') count++
  return count % 2 === 1
}

function unescaped(text: string, lineNumber: number): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape.length > 1) return String.fromCharCode(Number.parseInt(escape.slice(1), 16))
    if (escape !== 'u') return CONTROLS[escape] ?? escape
    throw new Problem(
      'SPRING_BAD_PROPERTIES',
      `line ${lineNumber} has a \\u without four hexadecimal digits.`,
      'Write a character as \\u00e9, and a backslash as \\\\.',
    )
  })
}
