import { isUtf8 } from 'node:buffer'
import { headerText, type Answer, type Headers, type RawResponse } from './exchange.js'

const TRANSPORT_HEADERS = new Set(['connection', 'content-length', 'date', 'keep-alive', 'transfer-encoding'])
const ERROR_TIMESTAMP = /("timestamp": ?"|<timestamp>)\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?Z/

/** Drops or masks what changes from run to run. Both sides go through it before they are compared. */
export function toAnswer({ status, headers: received, body }: RawResponse): Answer {
  const headers: Headers = {}
  for (const [name, value] of Object.entries(received)) {
    if (TRANSPORT_HEADERS.has(name)) continue
    headers[name] = Array.isArray(value) ? value.map(maskHeader) : maskHeader(value)
  }
  if (!isUtf8(body)) {
    const encoding = /iso-8859-1/i.test(headerText(headers, 'content-type') ?? '') ? 'latin1' : 'base64'
    return { status, headers, body: body.toString(encoding), encoding }
  }
  const text = body.toString()
  const page = errorPage(text)
  return page ? { status, headers, page } : { status, headers, body: maskBody(text) }
}

function errorPage(text: string): Answer['page'] {
  if (/^<!doctype html><html lang="en"><head><title>HTTP Status \d/.test(text)) return 'tomcat'
  return text.includes('<h1>Whitelabel Error Page</h1>') ? 'whitelabel' : undefined
}

function maskSessionId(text: string): string {
  return text.replace(/(jsessionid=)[\w.%-]{20,}/gi, '$1(id)')
}

function maskHeader(value: string): string {
  return maskSessionId(value).replace(/(; Expires=)(?![^;]*1970)[^;]+/i, '$1(date)')
}

function maskBody(text: string): string {
  const isErrorBody = /["<]status[">]/.test(text)
  return maskSessionId(isErrorBody ? text.replace(ERROR_TIMESTAMP, '$1(instant)') : text)
}
