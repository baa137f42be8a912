import { describeRequest, type Headers, type Request } from './exchange.js'

/** A request of a suite. One with a `difference` is answered unlike Spring on purpose. */
export interface Probe extends Request {
  difference?: { status: number; reason: string }
}

/** What a suite's `requests.ts` default-exports: requests by group, sent in the order written. */
export type Requests = Record<string, Probe[]>

export interface Content {
  type?: string
  body: string
  encoding?: BufferEncoding
}

export function request(method: string, url: string, headers: Headers = {}, content?: Content): Probe {
  return {
    method,
    url,
    headers: content?.type === undefined ? headers : { 'content-type': content.type, ...headers },
    ...(content && { body: content.body }),
    ...(content?.encoding && { encoding: content.encoding }),
  }
}

const withoutContent = (method: string) => (url: string, headers?: Headers) => request(method, url, headers)
const withContent = (method: string) => (url: string, content?: Content, headers?: Headers) =>
  request(method, url, headers, content)

export const get = withoutContent('GET')
export const head = withoutContent('HEAD')
export const options = withoutContent('OPTIONS')
export const post = withContent('POST')
export const put = withContent('PUT')
export const patch = withContent('PATCH')
export const del = withContent('DELETE')

/** A GET for each ending: `gets('/int?v=', '1', 'x')`. */
export const gets = (start: string, ...endings: string[]) => endings.map((ending) => get(start + ending))
/** A GET for each value of one header. */
export const varying = (url: string, header: string, ...values: Headers[string][]) =>
  values.map((value) => get(url, { [header]: value }))

export const typed = (type: string | undefined, body: string, encoding?: BufferEncoding): Content => ({
  type,
  body,
  encoding,
})
export const json = (body: string) => typed('application/json', body)
export const text = (body: string) => typed('text/plain', body)
export const form = (body: string) => typed('application/x-www-form-urlencoded', body)
export const bytes = (type: string | undefined, content: Uint8Array | number[]) =>
  typed(type, Buffer.from(content).toString('base64'), 'base64')

/** Sends each request with the cookies that the earlier ones of the same name were given. */
export const session = (name: string, ...probes: Probe[]): Probe[] =>
  probes.map((probe) => ({ ...probe, session: name }))

/** Marks a deliberate difference: the replay asserts our `status`, and that Spring's answer is another. */
export const differs = (probe: Probe, status: number, reason: string): Probe => ({
  ...probe,
  difference: { status, reason },
})

type Difference = readonly [request: string | RegExp, status: number, reason: string]

/** `differs` for many requests, each found by the description that its test has. */
export function withDifferences(requests: Requests, differences: readonly Difference[]): Requests {
  const mark = (probe: Probe) => {
    const text = describeRequest(probe)
    const found = differences.find(([key]) => (typeof key === 'string' ? key === text : key.test(text)))
    return found ? differs(probe, found[1], found[2]) : probe
  }
  return Object.fromEntries(Object.entries(requests).map(([group, probes]) => [group, probes.map(mark)]))
}
