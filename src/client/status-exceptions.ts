import { RestClientResponseException, type Details, type WithOrigin } from './exceptions.js'

type Base<T> = new (statusCode: number, ...details: Details) => T
/** The class of one status. */
type StatusClass<T> = new (...details: Details) => T

const byStatus = new Map<number, StatusClass<HttpStatusCodeException>>()

function subclass<T extends HttpStatusCodeException, Status extends number>(
  base: Base<T>,
  status: Status,
  name: string,
): StatusClass<T & { readonly responseStatus: Status }> {
  const type = class extends (base as Base<HttpStatusCodeException>) {
    constructor(...details: Details) {
      super(status, ...details)
    }
  }
  Object.defineProperty(type, 'name', { value: `${base.name}.${name}` })
  byStatus.set(status, type)
  return type as StatusClass<T & { readonly responseStatus: Status }>
}

function create<T>(base: Base<T>, status: number, details: WithOrigin): T {
  const type = byStatus.get(status)
  // The origin is passed on, though no public signature shows it.
  const all = details as Details
  return type?.prototype instanceof base ? (new type(...all) as T) : new base(status, ...all)
}

/** A 4xx or 5xx response. */
export abstract class HttpStatusCodeException extends RestClientResponseException {}

/**
 * A 4xx response.
 * @example if (error instanceof HttpClientErrorException.NotFound) return undefined
 */
export class HttpClientErrorException extends HttpStatusCodeException {
  static readonly BadRequest: Client<400> = subclass(this, 400, 'BadRequest')
  static readonly Unauthorized: Client<401> = subclass(this, 401, 'Unauthorized')
  static readonly Forbidden: Client<403> = subclass(this, 403, 'Forbidden')
  static readonly NotFound: Client<404> = subclass(this, 404, 'NotFound')
  static readonly MethodNotAllowed: Client<405> = subclass(this, 405, 'MethodNotAllowed')
  static readonly NotAcceptable: Client<406> = subclass(this, 406, 'NotAcceptable')
  static readonly Conflict: Client<409> = subclass(this, 409, 'Conflict')
  static readonly Gone: Client<410> = subclass(this, 410, 'Gone')
  static readonly PreconditionFailed: Client<412> = subclass(this, 412, 'PreconditionFailed')
  static readonly UnsupportedMediaType: Client<415> = subclass(this, 415, 'UnsupportedMediaType')
  static readonly UnprocessableContent: Client<422> = subclass(this, 422, 'UnprocessableContent')
  /** The earlier name of `UnprocessableContent`. */
  static readonly UnprocessableEntity: Client<422> = this.UnprocessableContent
  static readonly TooManyRequests: Client<429> = subclass(this, 429, 'TooManyRequests')

  /** An instance of the status's own class, where it has one. */
  static create(status: number, ...details: Details): HttpClientErrorException
  /** @internal */
  static create(status: number, ...details: WithOrigin): HttpClientErrorException
  static create(status: number, ...details: WithOrigin): HttpClientErrorException {
    return create(HttpClientErrorException, status, details)
  }
}

/** A 5xx response. */
export class HttpServerErrorException extends HttpStatusCodeException {
  static readonly InternalServerError: Server<500> = subclass(this, 500, 'InternalServerError')
  static readonly NotImplemented: Server<501> = subclass(this, 501, 'NotImplemented')
  static readonly BadGateway: Server<502> = subclass(this, 502, 'BadGateway')
  static readonly ServiceUnavailable: Server<503> = subclass(this, 503, 'ServiceUnavailable')
  static readonly GatewayTimeout: Server<504> = subclass(this, 504, 'GatewayTimeout')

  /** An instance of the status's own class, where it has one. */
  static create(status: number, ...details: Details): HttpServerErrorException
  /** @internal */
  static create(status: number, ...details: WithOrigin): HttpServerErrorException
  static create(status: number, ...details: WithOrigin): HttpServerErrorException {
    return create(HttpServerErrorException, status, details)
  }
}

// The status in the type keeps a failed `instanceof` from narrowing the others away.
type Client<Status> = StatusClass<HttpClientErrorException & { readonly responseStatus: Status }>
type Server<Status> = StatusClass<HttpServerErrorException & { readonly responseStatus: Status }>
