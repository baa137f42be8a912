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
  /** The connection closed before the body's announced end. */
  isCutShort?: boolean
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

export function headerText(headers: Headers, name: string): string | undefined {
  const value = headers[name]
  return Array.isArray(value) ? value.join(', ') : value
}

/** Collects header lines under lower-case names. */
export function toHeaders(lines: Iterable<readonly [name: string, value: string]>): Headers {
  const headers = new Map<string, string | string[]>()
  for (const [name, value] of lines) {
    const earlier = headers.get(name.toLowerCase())
    headers.set(name.toLowerCase(), earlier === undefined ? value : [earlier, value].flat())
  }
  return Object.fromEntries(headers)
}

export function headerLines(headers: Headers): [name: string, value: string][] {
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  )
}

export function mapHeaders(headers: Headers, change: (value: string, name: string) => string): Headers {
  return toHeaders(headerLines(headers).map(([name, value]) => [name, change(value, name)]))
}
