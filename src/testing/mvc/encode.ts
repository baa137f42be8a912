import { randomUUID } from 'node:crypto'
import { HttpHeaders } from '../../http/index.js'
import { encodeStrictly } from '../../http/uri/template.js'
import { appendQuery } from '../../web/views/urls.js'
import { misuse } from './misuse.js'
import { MockPart } from './mock-file.js'
import type { MockHttpServletRequest, Pair } from './servlet-request.js'

const FORM = 'application/x-www-form-urlencoded'

/** The part of a request that a socket could carry. */
export interface Encoded {
  readonly method: string
  readonly url: string
  readonly headers: HttpHeaders
  readonly body: Buffer | undefined
  readonly secure: boolean
}

export function encodeRequest(request: MockHttpServletRequest): Encoded {
  const { method, cookies, characterEncoding, contextPath } = request
  const headers = new HttpHeaders(request.headers)
  const [, scheme, host, rest = ''] = /^(?:(https?):\/\/([^/?#]*))?([^#]*)/i.exec(request.url) ?? []
  const path = rest.startsWith('/') ? rest : `/${rest}`
  if (contextPath && !(path.startsWith(contextPath) && /^(?:[/?;]|$)/.test(path.slice(contextPath.length))))
    throw misuse('contextPath()', `${path} does not start with ${contextPath}.`, 'Write it in the URL too.')
  if (!headers.containsHeader('host')) headers.set('Host', host ?? 'localhost')
  if (cookies.length > 0) headers.add('Cookie', cookies.map((pair) => pair.join('=')).join('; '))

  const sendsParamsAsForm =
    !request.parts && !request.content && isForm(headers) && ['POST', 'PUT', 'PATCH'].includes(method)
  const query = request.params.filter((pair) => !sendsParamsAsForm || request.queryParams.includes(pair))
  const fields = [...request.formFields, ...request.params.filter((pair) => !query.includes(pair))]
  const body = bodyOf(request, fields, headers)
  const type = headers.getFirst('content-type')
  if (characterEncoding && type && !/;\s*charset=/i.test(type))
    headers.set('Content-Type', `${type};charset=${characterEncoding}`)
  if (body && !headers.containsHeader('content-length')) headers.contentLength = body.length
  const secure = request.secure ?? scheme?.toLowerCase() === 'https'
  return { method, url: appendQuery(path, encodePairs(query)), headers, body, secure }
}

function isForm(headers: HttpHeaders): boolean {
  return headers.getFirst('content-type')?.toLowerCase().startsWith(FORM) === true
}

function bodyOf(
  { parts, content }: MockHttpServletRequest,
  fields: Pair[],
  headers: HttpHeaders,
): Buffer | undefined {
  if (content && (parts?.length || fields.length > 0))
    throw misuse('content()', 'the request has parts or form fields too.', 'Give it one body.')
  if (content) return content
  if (parts)
    return encodeParts([...fields.map(([name, value]) => new MockPart(name, value)), ...parts], headers)
  if (fields.length === 0) return undefined
  if (!headers.containsHeader('content-type')) headers.set('Content-Type', FORM)
  if (isForm(headers)) return Buffer.from(encodePairs(fields))
  throw misuse(
    'formField()',
    `the content type is not ${FORM}.`,
    'Leave the content type out, or use param().',
  )
}

function encodePairs(pairs: readonly Pair[]): string {
  return pairs.map((pair) => pair.map(encodeStrictly).join('=')).join('&')
}

function encodeParts(parts: readonly MockPart[], headers: HttpHeaders): Buffer {
  const boundary = randomUUID()
  const given = headers.getFirst('content-type')?.replace(/;\s*boundary=[^;]*/i, '')
  const type = given?.toLowerCase().startsWith('multipart/') ? given : 'multipart/form-data'
  headers.set('Content-Type', `${type};boundary=${boundary}`)
  const chunks = parts.flatMap(({ name, submittedFileName, contentType, content }) => {
    const filename = submittedFileName === undefined ? '' : `; filename=${quote(submittedFileName)}`
    const typeLine = contentType ? `Content-Type: ${oneLine(contentType)}\r\n` : ''
    const disposition = `Content-Disposition: form-data; name=${quote(name)}${filename}`
    return [`--${boundary}\r\n${disposition}\r\n${typeLine}\r\n`, content, '\r\n']
  })
  return Buffer.concat([...chunks, `--${boundary}--\r\n`].map((chunk) => Buffer.from(chunk)))
}

function quote(text: string): string {
  return `"${oneLine(text).replace(/["\\]/g, '\\$&')}"`
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]/g, encodeURIComponent)
}
