import { ErrorResponseException, response } from './error-response.js'

/** The base of the 415 and 406 errors. Lists the supported media types in `Accept`. */
export abstract class HttpMediaTypeException extends ErrorResponseException {
  protected constructor(
    readonly supportedMediaTypes: readonly string[],
    ...rest: Parameters<typeof response>
  ) {
    super(...response(...rest))
    if (supportedMediaTypes.length > 0) this.headers.accept = supportedMediaTypes
  }
}

/** 415: the request's `Content-Type` is malformed, or nothing here reads it. */
export class HttpMediaTypeNotSupportedException extends HttpMediaTypeException {
  constructor(
    readonly contentType: string | undefined,
    supportedMediaTypes: readonly string[] = [],
    method?: string,
    parseError?: Error,
  ) {
    const named = contentType === undefined ? '' : ` '${contentType}'`
    const message = parseError?.message ?? `Content-Type${named} is not supported`
    const detail = parseError
      ? 'Could not parse Content-Type.'
      : `Content-Type '${contentType ?? 'null'}' is not supported.`
    super(supportedMediaTypes, 415, message, detail, parseError)
    if (method === 'PATCH' && supportedMediaTypes.length > 0) this.headers.acceptPatch = supportedMediaTypes
    if (method === 'QUERY' && supportedMediaTypes.length > 0)
      this.headers.set('Accept-Query', supportedMediaTypes.join(', '))
  }
}

/** 406: the request's `Accept` is malformed, or allows nothing that can be produced. */
export class HttpMediaTypeNotAcceptableException extends HttpMediaTypeException {
  constructor(supportedMediaTypes: readonly string[] = [], parseError?: Error) {
    const detail = parseError
      ? 'Could not parse Accept header.'
      : `Acceptable representations: [${supportedMediaTypes.join(', ')}].`
    super(supportedMediaTypes, 406, parseError?.message ?? 'No acceptable representation', detail, parseError)
  }
}
