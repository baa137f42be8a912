import { CommandError } from '../../command-error.js'
import { headerText, toHeaders, type Request } from '../exchange.js'
import type { Entry } from './entry.js'
import { isObject, readJson } from './json-values.js'

/** What a browser lists beside its HTTP requests. */
const NOT_HTTP = /^(data|blob|about|file|wss?|[a-z-]*extension):/i

export function readHar(file: string, text: string): Entry[] {
  const har = readJson(file, text)
  const entries = isObject(har) && isObject(har.log) ? har.log.entries : undefined
  if (!Array.isArray(entries)) throw new CommandError(`${file}: not a HAR file, since it has no log.entries.`)
  return entries.flatMap((entry: unknown, index) => {
    const where = `${file}, entry ${index + 1}`
    const request = isObject(entry) ? entry.request : undefined
    if (!isObject(request) || typeof request.method !== 'string' || typeof request.url !== 'string')
      throw new CommandError(`${where}: expected a request with a method and a url.`)
    const [method, url] = [request.method.trim().toUpperCase(), request.url.trim()]
    if (NOT_HTTP.test(url)) return []
    return { where, method, build: () => ({ method, url, session: file, ...contentOf(request) }) }
  })
}

function contentOf(request: Record<string, unknown>): Pick<Request, 'headers' | 'body' | 'encoding'> {
  const headers = toHeaders(pairs(request.headers, 'headers'))
  const data = isObject(request.postData) ? request.postData : {}
  if (typeof data.mimeType === 'string' && data.mimeType) headers['content-type'] ??= data.mimeType
  if (typeof data.text === 'string' && data.text)
    return { headers, body: data.text, encoding: data.encoding === 'base64' ? 'base64' : undefined }
  const hasFields = Array.isArray(data.params) && data.params.length > 0
  if (hasFields && /urlencoded/i.test(headerText(headers, 'content-type') ?? ''))
    return { headers, body: new URLSearchParams(pairs(data.params, 'postData.params')).toString() }
  if (hasFields || Number(headers['content-length']) > 0)
    throw new CommandError(
      'the capture left this request’s body out. Export it with content, or remove the entry.',
    )
  return { headers }
}

function pairs(list: unknown, name: string): [string, string][] {
  const mistake = () => new CommandError(`${name} must be a list of names and values.`)
  if (list === undefined || list === null) return []
  if (!Array.isArray(list)) throw mistake()
  return list.map((pair: unknown) => {
    if (!isObject(pair) || typeof pair.name !== 'string' || typeof pair.value !== 'string') throw mistake()
    return [pair.name, pair.value]
  })
}
