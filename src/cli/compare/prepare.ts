import { CommandError } from '../command-error.js'
import { headerLines, toHeaders, type Request } from './exchange.js'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const ABSOLUTE = /^([a-z][a-z\d+.-]*:\/\/[^/?#]*)(.*)$/is
/** These describe the connection that a request was captured on, or would steer it to another host. */
const NOT_SENT =
  /^(:.*|host|connection|content-length|keep-alive|upgrade|te|expect|accept-encoding|http2-settings|proxy-.*)$/

export interface Prepared {
  /** Where the file aimed the request. It picks requests out, and is never connected to. */
  origin: string | undefined
  request: Request
}

/** Checks a file's request, and takes from it everything that names a host. */
export function prepare(request: Request): Prepared {
  if (!/^[A-Z][A-Z_-]*$/.test(request.method))
    throw new CommandError('the method is not a valid HTTP method.')
  const [, start, rest = request.url] = ABSOLUTE.exec(request.url) ?? []
  if (start !== undefined && !URL.canParse(start)) throw new CommandError('the URL has no valid host.')
  const path = start !== undefined && !rest.startsWith('/') ? `/${rest}` : rest
  if (!path.startsWith('/') && path !== '*')
    throw new CommandError('the URL must start with /, http:// or https://.')
  const lines = headerLines(request.headers).filter(([name]) => !NOT_SENT.test(name.toLowerCase()))
  return {
    origin: start && new URL(start).origin,
    request: {
      ...request,
      url: path.replace(/#.*/s, '').replace(/[^!-~]+/g, percentEncode),
      headers: toHeaders(lines.map(([name, value]) => checkHeader(name, value))),
    },
  }
}

/** A line break in a header would start another header, or another request. */
export function checkHeader(name: string, value: string): [string, string] {
  if (!TOKEN.test(name)) throw new CommandError('a header has a name that HTTP does not allow.')
  if (/[\r\n]/.test(value) || value.includes('\0'))
    throw new CommandError(`the header ${name} holds a line break or a NUL.`)
  // Headers are written a byte a character, so text beyond Latin-1 goes as UTF-8.
  return [name, /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString('latin1') : value]
}

function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
}
