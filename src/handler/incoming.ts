import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import { limitAccept, parseContentType } from '../http/accept.js'
import type { Mime } from '../http/mime.js'
import { MultiValueMap } from '../http/multi-value-map.js'
import type { MultipartFile } from '../http/multipart-file.js'
import type { RequestFacts } from '../mapping/request-facts.js'
import { endOfPath, type RequestPath } from '../mapping/request-path.js'
import type { Version } from '../mapping/version-condition.js'
import { FormFields, parseForm } from '../messages/form.js'
import { DEFAULT_LIMITS, type Limits } from '../support/limits.js'
import { RequestHeaders } from './request-headers.js'

const INCOMING = Symbol('fastify-spring-mapping')
export const FORM_METHODS: ReadonlySet<string> = new Set(['POST', 'PUT', 'PATCH', 'DELETE', 'QUERY'])

export type RawRequest = IncomingMessage & { originalUrl?: string; [INCOMING]?: Incoming }

/** A multipart body that has been read. */
export interface Upload {
  readonly parts: readonly MultipartFile[]
  /** Bytes in the whole body. */
  readonly size: number
  /** Keeps the temporary files past the end of the response, until `work` settles. */
  keepFor(work: Promise<unknown>): void
}

/** What was read of a body. A fault is kept until an argument needs what it spoiled. */
export interface ReceivedBody {
  readonly bytes: Buffer
  /** True once Fastify's `request.body` holds it as parsed JSON. */
  isJson?: boolean
  /** True when a parser of the host made `request.body`. */
  parsedByHost?: boolean
  form?: FormFields
  upload?: Upload
  error?: Error
}

/** What is known of a request from the router on. It lives on the raw request, which outlasts a second routing. */
export class Incoming implements RequestFacts {
  /** Set when routing had to parse the path. */
  path: RequestPath | undefined = undefined
  /** What routing decided, when it had to decide. Only `routing/` reads this. */
  routing: unknown = undefined
  /** The API version, once routing has read it. */
  version: Version | undefined = undefined
  /** What each `RequestState` holds. */
  states: Map<object, unknown> | undefined = undefined
  body: ReceivedBody | undefined = undefined
  /** The unread body, for a handler that takes it as a stream. */
  stream: Readable | undefined = undefined
  /** Set by a forward: the path that the client sent, and what `request.body` held. */
  forwarded: { readonly count: number; readonly from: string; readonly body: unknown } | undefined = undefined
  #fields: FormFields | undefined
  #limits = DEFAULT_LIMITS

  constructor(readonly raw: RawRequest) {}

  /** The one that stays with `raw`. */
  static of(raw: RawRequest): Incoming {
    return (raw[INCOMING] ??= new Incoming(raw))
  }

  static existing(raw: RawRequest): Incoming | undefined {
    return raw[INCOMING]
  }

  /** Applies the limits of the registration that has the request from here on. */
  limitTo(limits: Limits): void {
    if (limits.parameters !== this.#limits.parameters) this.#fields = undefined
    this.#limits = limits
  }

  /** Forgets all that depended on the URL. */
  moveTo(url: string, body: unknown): void {
    this.forwarded = { count: (this.forwarded?.count ?? 0) + 1, from: this.originalPath, body }
    this.path = this.version = this.routing = this.#fields = this.raw.originalUrl = undefined
    this.raw.url = url
    // Content negotiation may have put its own `accept` in front of the header's.
    Reflect.deleteProperty(this, 'accept')
  }

  get method(): string {
    return this.raw.method as string
  }

  /** The path as the client spelled it. */
  get originalPath(): string {
    return this.forwarded?.from ?? this.currentPath
  }

  /** The path as the client, or the last forward, spelled it. */
  get currentPath(): string {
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
    return limitAccept(this.raw.headers.accept, this.#limits.acceptEntries)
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
    return (
      mime?.type === 'multipart' || (mime?.type === 'application' && mime.subtype === 'x-www-form-urlencoded')
    )
  }

  get isMultipart(): boolean {
    return this.isForm && this.mime?.type === 'multipart'
  }

  get awaitsForm(): boolean {
    return this.body === undefined && this.isForm && this.hasBody
  }

  get params(): FormFields | undefined {
    return this.awaitsForm ? undefined : this.fields
  }

  /** The uploaded files, by the name of their field. Empty unless the route `needs.fields`. Throws when the upload failed. */
  get files(): MultiValueMap<string, MultipartFile> {
    const files = new MultiValueMap<string, MultipartFile>()
    for (const part of this.parts) if (part.originalFilename !== undefined) files.add(part.name, part)
    return files
  }

  /** Every part of a multipart body, text fields included. Throws when the upload failed. */
  get parts(): readonly MultipartFile[] {
    if (this.body?.error && this.isMultipart) throw this.body.error
    return this.body?.upload?.parts ?? []
  }

  /** The fields of the query and the form. Throws when either is malformed. */
  get fields(): FormFields {
    if (this.#fields) return this.#fields
    const { isForm } = this
    const body = isForm ? this.body : undefined
    if (body?.error) throw body.error
    const fields = new FormFields(this.#limits.parameters)
    // Spring puts multipart fields before the query's, and those of any other form after.
    if (body?.form && body.upload) fields.addAll(body.form)
    const url = this.raw.url as string
    const query = url.indexOf('?')
    if (query !== -1) parseForm(url.slice(query + 1), fields)
    if (body?.form && !body.upload) fields.addAll(body.form)
    if (!isForm || body?.form) this.#fields = fields
    return fields
  }
}
