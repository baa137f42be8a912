import { CommandError } from '../../command-error.js'

const COMMENT = /^\s*(#|\/\/)/
const VARIABLE = /^\s*@([\w.$-]+)\s*=(.*)$/
const REQUEST_LINE = /^(?:([A-Za-z-]+)\s+)?((?:\/|\*|\{\{|\[|[\w.-]+(?:[/.]|:\d|:\/\/)|localhost).*)$/
const SCRIPT = /^[<>][ \t]*\{%[^]*?%\}/gm
/** A response handler, a redirection of the output, or a link to an earlier response. */
const AFTER_REQUEST = /^(>\s+\S+\.[jt]s\s*$|>>!?\s+\S+\s*$|<>\s+\S+\s*$)/

/** The part of a `.http` file between two `###` lines, with its variables not yet filled in. */
export interface Block {
  variables: [string, string][]
  request?: Written
}

export interface Written {
  line: number
  method: string
  url: string
  headers: [string, string][]
  body: string[]
  usesCookies: boolean
}

interface Line {
  number: number
  text: string
}

export function parseBlocks(file: string, source: string): Block[] {
  const groups: Line[][] = [[]]
  // Scripts are not run. Their line breaks stay, for the line numbers.
  const lines = source.replace(SCRIPT, (script) => script.replace(/./g, '')).split('\n')
  for (const [index, text] of lines.entries()) {
    if (/^\s*###/.test(text)) groups.push([])
    else if (!AFTER_REQUEST.test(text)) groups.at(-1)?.push({ number: index + 1, text })
  }
  return groups.map((group) => parseBlock(file, group))
}

function parseBlock(file: string, lines: Line[]): Block {
  const isPreamble = ({ text }: Line) => isIdle(text) || VARIABLE.test(text) || /^<\s+\S+\.js\s*$/.test(text)
  const preamble = takeWhile(lines, isPreamble)
  const variables = preamble.flatMap(({ text }): [string, string][] => {
    const [, name, value = ''] = VARIABLE.exec(text) ?? []
    return name ? [[name, value.trim()]] : []
  })
  const [first, ...head] = takeWhile(lines, ({ text }) => text.trim() !== '').filter(
    ({ text }) => !COMMENT.test(text),
  )
  if (!first) return { variables }

  const continued = takeWhile(head, ({ text }) => /^\s*[?&]|^\s+\//.test(text))
  const start = [first, ...continued].map(({ text }) => text.trim()).join('')
  const [, method = 'GET', url] = REQUEST_LINE.exec(start.replace(/\s+HTTP\/[\d.]+( \(.*\))?$/i, '')) ?? []
  if (!url) throw new CommandError(`${file}:${first.number}: expected a request, such as GET /pets.`)
  const headers = head.map(({ number, text }): [string, string] => {
    const [, name, value = ''] = /^\s*([^\s:"]+)\s*:(.*)$/.exec(text) ?? []
    if (name) return [name, value.trim()]
    throw new CommandError(
      `${file}:${number}: expected a header. Put an empty line before a body, and ### between requests.`,
    )
  })

  takeWhile(lines, ({ text }) => text.trim() === '')
  const body = lines.slice(0, lines.findLastIndex(({ text }) => !isIdle(text)) + 1)
  const opening = body.find(({ text }) => !isIdle(text))
  if (
    opening &&
    /^\s*(GET|HEAD|OPTIONS|POST|PUT|PATCH|DELETE)\s+(\/|http|\{\{)/.test(opening.text) &&
    !headers.some(([name]) => /^content-type$/i.test(name))
  )
    throw new CommandError(`${file}:${opening.number}: put ### between requests.`)
  const usesCookies = !preamble.some(({ text }) => text.includes('@no-cookie-jar'))
  return {
    variables,
    request: {
      line: first.number,
      method: method.toUpperCase(),
      url,
      headers,
      body: body.map(({ text }, index) => (index === body.length - 1 ? text.trimEnd() : text)),
      usesCookies,
    },
  }
}

const isIdle = (text: string) => text.trim() === '' || COMMENT.test(text)

/** Removes the leading lines that pass, and returns them. */
function takeWhile(lines: Line[], passes: (line: Line) => boolean): Line[] {
  const end = lines.findIndex((line) => !passes(line))
  return lines.splice(0, end < 0 ? lines.length : end)
}
