import { HttpHeaders } from '../../http/index.js'
import { mockRequest, mockResponse, plainResult } from '../message.js'
import type { MvcResult } from '../result.js'
import { Body } from './body.js'
import { headerLines, type Hop } from './inject-request.js'
import { mvcResults } from './perform-request.js'
import type { Send } from './target.js'

/** How long a failure waits for the rest of a body, in order to show it. */
const GLIMPSE = 100

/** A request whose response has begun. */
export interface Exchange {
  readonly body: Body
  /** The result, with as much of the body as has been read. */
  soFar(): MvcResult
  whole(): Promise<MvcResult>
  /** Hangs up and rejects when `work` outlasts the response timeout. */
  inTime<T>(what: string, work: Promise<T>): Promise<T>
  /** Hangs up, and gives what there is to report. */
  giveUp(): Promise<MvcResult>
}

export async function startExchange(send: Send, hop: Hop, timeout: number): Promise<Exchange> {
  const connection = new AbortController()
  const inTime = <T>(what: string, work: Promise<T>, limit = timeout): Promise<T> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const late = `${hop.method} ${hop.url.href}: ${what} did not come within the responseTimeout of ${limit} ms`
        reject(new Error(late))
        connection.abort(new Error(late))
      }, limit)
      void work.then(resolve, reject).finally(() => clearTimeout(timer))
    })

  const response = await inTime('the response', send({ ...hop, signal: connection.signal }))
  const body = new Body(response)
  const url = hop.url.href
  const request = mockRequest({ ...hop, url, headers: Object.fromEntries(hop.headers) })
  const headers = new HttpHeaders()
  for (const [name, value] of headerLines.get(response) ?? response.headers) headers.add(name, value)
  const soFar = (): MvcResult => {
    const performed = mvcResults.get(response)
    if (performed) return { ...performed, request: { ...performed.request, url } }
    return plainResult(request, mockResponse({ status: response.status, headers, body: body.soFar }))
  }
  const whole = () => inTime('the end of the body', body.whole()).then(soFar)
  // Without a length it may be endless, and is read only when a test asks.
  if (response.headers.has('content-length')) await whole()
  const giveUp = () => inTime('the body', body.whole(), GLIMPSE).then(soFar, soFar)
  return { body, soFar, whole, inTime, giveUp }
}
