import { HttpEntity } from './entity.js'
import type { HeaderRecord } from './header-map.js'
import { HeaderSetters } from './header-setters.js'
import { HttpHeaders } from './headers.js'
import { ProblemDetail } from './problem-detail.js'
import { checkedStatus } from './status.js'

/**
 * A whole response: status, headers and body.
 *
 * @example
 * ResponseEntity.ok(pet)
 * ResponseEntity.created(`/pets/${pet.id}`).body(pet)
 * ResponseEntity.notFound().build()
 */
export class ResponseEntity<T = unknown> extends HttpEntity<T> {
  readonly statusCode: number

  constructor(status: number)
  constructor(headers: HttpHeaders, status: number)
  constructor(body: T | undefined, status: number)
  constructor(body: T | undefined, headers: HttpHeaders | HeaderRecord | undefined, status: number)
  constructor(...args: unknown[]) {
    super(
      args.length > 1 ? (args[0] as T) : undefined,
      args.length > 2 ? ((args[1] as HttpHeaders | undefined) ?? new HttpHeaders()) : undefined,
    )
    this.statusCode = checkedStatus(args[args.length - 1])
  }

  /** Starts a response with any status. */
  static status(status: number): BodyBuilder {
    return new BodyBuilder(checkedStatus(status))
  }

  /** Starts a 200 response. */
  static ok(): BodyBuilder
  /** A 200 response with this body. */
  static ok<T>(body: T): ResponseEntity<T>
  static ok<T>(...body: [T?]): BodyBuilder | ResponseEntity<T> {
    return body.length === 0 ? new BodyBuilder(200) : new ResponseEntity(body[0], undefined, 200)
  }

  /** Starts a response that has the problem's status, and the problem as its body. */
  static of(problem: ProblemDetail): HeadersBuilder<ProblemDetail>
  /** 200 with the value, or 404 when it is `undefined` or `null`. */
  static of<T>(value: T | null | undefined): ResponseEntity<T>
  static of(value: unknown): HeadersBuilder<ProblemDetail> | ResponseEntity {
    return value instanceof ProblemDetail
      ? new HeadersBuilder(value.status, value)
      : ResponseEntity.ofNullable(value)
  }

  /** 200 with the value, or 404 when it is `undefined` or `null`. */
  static ofNullable<T>(value: T | null | undefined): ResponseEntity<T> {
    return value === undefined || value === null
      ? new ResponseEntity(404)
      : new ResponseEntity<T>(value, undefined, 200)
  }

  /** Starts a 201 response with this `Location`. */
  static created(location: string | URL): BodyBuilder {
    return new BodyBuilder(201).location(location)
  }

  /** Starts a 202 response. */
  static accepted(): BodyBuilder {
    return new BodyBuilder(202)
  }

  /** Starts a 204 response. */
  static noContent(): HeadersBuilder {
    return new HeadersBuilder(204)
  }

  /** Starts a 400 response. */
  static badRequest(): BodyBuilder {
    return new BodyBuilder(400)
  }

  /** Starts a 404 response. For one with a body, use `status(404)`. */
  static notFound(): HeadersBuilder {
    return new HeadersBuilder(404)
  }

  /** Starts a 422 response. */
  static unprocessableContent(): BodyBuilder {
    return new BodyBuilder(422)
  }

  /** The earlier name of `unprocessableContent`. */
  static unprocessableEntity(): BodyBuilder {
    return new BodyBuilder(422)
  }

  /** Starts a 500 response. */
  static internalServerError(): BodyBuilder {
    return new BodyBuilder(500)
  }
}

/** Builds a {@link ResponseEntity} to which only headers can be added. */
export class HeadersBuilder<Body = never> extends HeaderSetters {
  constructor(
    /** @internal */
    protected readonly status: number,
    private readonly fixedBody?: Body,
  ) {
    super()
  }

  /** Finishes the response. */
  build<T = never>(): ResponseEntity<T | Body> {
    return new ResponseEntity(this.fixedBody, this.collected, this.status)
  }
}

/** Builds a {@link ResponseEntity} that may have a body. */
export class BodyBuilder extends HeadersBuilder {
  /** Sets `Content-Type`, which then takes the place of content negotiation. */
  contentType(type: string): this {
    this.collected.contentType = type
    return this
  }

  /** Sets `Content-Length`. */
  contentLength(length: number): this {
    this.collected.contentLength = length
    return this
  }

  /** Finishes the response with this body. */
  body<T>(body: T): ResponseEntity<T> {
    return new ResponseEntity(body, this.collected, this.status)
  }
}
