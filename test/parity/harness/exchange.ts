/** An array is sent, or arrived, as one header line for each value. */
export type Headers = Record<string, string | string[]>

export interface Request {
  method: string
  /** Sent byte for byte. */
  url: string
  headers: Headers
  body?: string
  /** How `body` becomes bytes; UTF-8 when absent. */
  encoding?: BufferEncoding
  /** Requests that name the same session share a cookie jar. */
  session?: string
}

export interface RawResponse {
  status: number
  headers: Headers
  body: Buffer
}

/** A response without the parts that change from run to run. */
export interface Answer {
  status: number
  headers: Headers
  body?: string
  encoding?: BufferEncoding
  /** The body was one of the server's own HTML error pages, whose text is not kept. */
  page?: 'tomcat' | 'whitelabel'
}

/** One line of `answers.jsonl`. */
export interface Exchange {
  group: string
  request: Request
  response: Answer
}

export function headerText(headers: Headers, name: string): string | undefined {
  const value = headers[name]
  return Array.isArray(value) ? value.join(', ') : value
}

export function describeRequest({ method, url, headers, body, session }: Request): string {
  const parts = [method, url]
  if (Object.keys(headers).length > 0) parts.push(JSON.stringify(headers))
  if (body !== undefined) parts.push(JSON.stringify(body.length > 80 ? `${body.slice(0, 80)}…` : body))
  if (session !== undefined) parts.push(`as ${session}`)
  return parts.join(' ')
}
