import { HttpHeaders } from '../http/index.js'
import type { HeaderRecord } from '../http/header-map.js'
import { decoderFor } from '../messages/charset.js'
import { MockCookie } from './mvc/mock-cookie.js'
import type { MockMessage, MockRequest, MockResponse, MvcResult } from './result.js'

export interface MessageParts {
  readonly headers?: HttpHeaders | HeaderRecord
  readonly body?: Uint8Array | string
}

export function mockMessage({ headers: given, body = '' }: MessageParts): MockMessage {
  const headers = new HttpHeaders(given)
  const contentType = headers.getFirst('content-type')
  const bytes = Buffer.from(body)
  const charset = /;\s*charset="?([^\s";]+)/i.exec(contentType ?? '')?.[1]
  return {
    headers,
    contentType,
    contentAsByteArray: bytes,
    contentAsString: decoderFor(charset)?.(bytes) ?? bytes.toString(),
    getHeader: (name) => headers.getFirst(name),
  }
}

export function mockRequest(parts: MessageParts & { method: string; url: string }): MockRequest {
  return { ...mockMessage(parts), method: parts.method, url: parts.url }
}

export function mockResponse(parts: MessageParts & { status: number }): MockResponse {
  const message = mockMessage(parts)
  const cookies = (message.headers.get('set-cookie') ?? []).map((line) => MockCookie.parse(line))
  return {
    ...message,
    status: parts.status,
    cookies,
    redirectedUrl: message.getHeader('location'),
    getCookie: (name) => cookies.find((cookie) => cookie.name === name),
  }
}

/** The result of an exchange of which only the two messages are known. */
export function plainResult(request: MockRequest, response: MockResponse): MvcResult {
  return { request, response, flashMap: new Map(), asyncStarted: false }
}
