import { HttpHeaders } from '../../../src/http/index.js'
import type { MockMessage } from '../../../src/testing/result.js'

export function messageOf(text: string, given: Record<string, string | string[]> = {}): MockMessage {
  const headers = new HttpHeaders(given)
  return {
    headers,
    contentType: headers.getFirst('content-type'),
    contentAsByteArray: Buffer.from(text),
    contentAsString: text,
    getHeader: (name) => headers.getFirst(name),
  }
}
