import { CommandError, messageOf } from '../../command-error.js'
import type { Headers } from '../exchange.js'

const STRING_OR_COMMENT = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|\/\/.*|\/\*[^]*?\*\//g
const STRING_OR_TRAILING_COMMA = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|,(?=\s*[\]}])/g

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isHeaders(value: unknown): value is Headers {
  return (
    isObject(value) &&
    Object.values(value)
      .flat()
      .every((each) => typeof each === 'string')
  )
}

/** Reads JSON as people keep it, with comments and trailing commas. */
export function readJson(file: string, text: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text)
  } catch {
    const blank = (whole: string, string?: string) => string ?? whole.replace(/./g, ' ')
    try {
      return JSON.parse(text.replace(STRING_OR_COMMENT, blank).replace(STRING_OR_TRAILING_COMMA, blank))
    } catch (error) {
      // The parser's own message quotes the text.
      const position = Number(
        /at position (\d+)/.exec(messageOf(error))?.[1] ?? (text.includes('\n') ? NaN : 0),
      )
      const line = Number.isNaN(position)
        ? ''
        : `:${firstLine + text.slice(0, position).split('\n').length - 1}`
      throw new CommandError(`${file}${line}: not valid JSON.`)
    }
  }
}

export function jsonLines(file: string, text: string): { where: string; value: unknown }[] {
  return text
    .split('\n')
    .flatMap((line, index) =>
      /^\s*(#|\/\/|$)/.test(line)
        ? []
        : { where: `${file}:${index + 1}`, value: readJson(file, line.trim(), index + 1) },
    )
}
