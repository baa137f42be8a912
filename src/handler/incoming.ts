import type { IncomingMessage } from 'node:http'
import { parseContentType } from '../http/accept.js'
import type { Mime } from '../http/mime.js'
import { MultiValueMap } from '../http/multi-value-map.js'
import type { MultipartFile } from '../http/multipart-file.js'
import type { RequestFacts } from '../mapping/request-facts.js'
import { endOfPath, type RequestPath } from '../mapping/request-path.js'
import { FormFields, parseForm } from '../messages/form.js'
import { RequestHeaders } from './request-headers.js'

const INCOMING = Symbol('fastify-spring-mapping')
export const FORM_METHODS: ReadonlySet<string> = new Set(['POST', 'PUT', 'PATCH', 'DELETE', 'QUERY'])

export type RawRequest = IncomingMessage & { originalUrl?: string; [INCOMING]?: Incoming }

/** What was read of a body. A fault is kept until an argument needs what it spoiled. */
export interface ReceivedBody {
  readonly bytes: Buffer
  /** True once Fastify's `request.body` holds it as parsed JSON. */
  isJson?: boolean
  /** True when a parser of the host made `request.body`. */
  parsedByHost?: boolean
  form?: FormFields
  files?: MultiValueMap<string, MultipartFile>
  error?: Error
}

/** What is known of a request from the router on. It lives on the raw request, which outlasts a second routing. */
export class Incoming implements RequestFacts {
  /** Set when routing had to parse the path. */
  path: RequestPath | undefined = undefined
  /** What routing decided, when it had to decide. Only `routing/` reads this. */
  routing: unknown = undefined
  body: ReceivedBody | undefined = undefined
  #fields: FormFields | undefined

  constructor(readonly raw: RawRequest) {}

  /** The one that stays with `raw`. */
  static of(raw: RawRequest): Incoming {
    return (raw[INCOMING] ??= new Incoming(raw))
  }

  static existing(raw: RawRequest): Incoming | undefined {
    return raw[INCOMING]
  }

  get method(): string {
    return this.raw.method as string
  }

  /** The path as the client spelled it. */
  get originalPath(): string {
    const url = this.raw.originalUrl ?? (this.raw.url as string)
    return url.slice(0, endOfPath(url))
  }

  get contentType(): string | undefined {
    return this.raw.headers['content-type']
  }

  /** `undefined` when the Content-Type is absent or malformed. */
  get mime(): Mime | undefined {
    try {
      return this.contentType ? parseContentType(this.contentType) : undefined
    } catch {
      return undefined
    }
  }

  get accept(): string | undefined {
    return this.raw.headers.accept
  }

  get hasBody(): boolean {
    const { headers, httpVersionMajor } = this.raw
    const length = headers['content-length']
    if (length !== undefined) return length !== '0'
    // HTTP/2 frames a body without announcing it.
    if (httpVersionMajor === 2)
      return !(this.raw as { stream?: { endAfterHeaders: boolean } }).stream?.endAfterHeaders
    return headers['transfer-encoding'] !== undefined
  }

  get headers(): RequestHeaders {
    return new RequestHeaders(this.raw)
  }

  /** True when the body holds fields that count as parameters. */
  get isForm(): boolean {
    if (this.contentType === undefined || !FORM_METHODS.has(this.method)) return false
    const mime = this.mime
    return mime?.type === 'application' && mime.subtype === 'x-www-form-urlencoded'
  }

  get awaitsForm(): boolean {
    return this.body === undefined && this.isForm && this.hasBody
  }

  get params(): FormFields | undefined {
    return this.awaitsForm ? undefined : this.fields
  }

  /** The uploaded files, by the name of their field. Empty unless the route `needs.fields`. */
  get files(): MultiValueMap<string, MultipartFile> {
    return this.body?.files ?? new MultiValueMap()
  }

  /** The query's fields, then the form's. Throws when either is malformed. */
  get fields(): FormFields {
    if (this.#fields) return this.#fields
    const url = this.raw.url as string
    const query = url.indexOf('?')
    const fields = query === -1 ? new FormFields() : parseForm(url.slice(query + 1), new FormFields())
    if (!this.isForm) return (this.#fields = fields)
    if (this.body === undefined) return fields
    const { form, error } = this.body
    if (error) throw error
    form?.names.forEach((name, index) => fields.add(name, form.values[index] as string))
    return (this.#fields = fields)
  }
}
