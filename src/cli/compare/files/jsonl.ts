import { CommandError } from '../../command-error.js'
import type { Request } from '../exchange.js'
import { RECORDING_FORMAT } from '../recording.js'
import { at, type Entry } from './entry.js'
import { isHeaders, isObject, jsonLines, readJson } from './json-values.js'

const KEYS = ['method', 'url', 'headers', 'body', 'encoding', 'session', 'group']

/** A request a line or a list of them, each alone or under `request` as in the parity suites. */
export function readJsonLines(file: string, text: string): Entry[] {
  const whole = /^\s*\[/.test(text) ? readJson(file, text) : undefined
  const values = Array.isArray(whole)
    ? whole.map((value: unknown, index) => ({ where: `${file}, entry ${index + 1}`, value }))
    : jsonLines(file, text)
  return values.map(({ where, value }) => {
    const request = at(where, () => toRequest(isObject(value) ? (value.request ?? value) : value))
    return { where, method: request.method, build: () => request }
  })
}

function toRequest(value: unknown): Request {
  if (isObject(value) && value.format === RECORDING_FORMAT)
    throw new CommandError(
      'this is a recording. Give it to --expected, beside the requests it was made from.',
    )
  if (!isObject(value) || typeof value.method !== 'string' || typeof value.url !== 'string')
    throw new CommandError('expected a request, such as {"method":"GET","url":"/pets"}.')
  const unknown = Object.keys(value).find((key) => !KEYS.includes(key))
  if (unknown !== undefined)
    throw new CommandError(`a request has no ${JSON.stringify(unknown)}. It has: ${KEYS.join(', ')}.`)
  const headers = value.headers ?? {}
  if (!isHeaders(headers))
    throw new CommandError('"headers" must be an object of strings or lists of strings.')
  const [body, encoding, session] = ['body', 'encoding', 'session'].map((key) => {
    const text = value[key] ?? undefined
    if (text === undefined || typeof text === 'string') return text
    throw new CommandError(`"${key}" must be a string.`)
  })
  if (encoding !== undefined && !Buffer.isEncoding(encoding))
    throw new CommandError('"encoding" must be utf8, latin1 or base64.')
  return {
    method: value.method.trim().toUpperCase(),
    url: value.url.trim(),
    headers,
    body,
    encoding,
    session,
  }
}
