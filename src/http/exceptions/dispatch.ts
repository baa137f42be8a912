import { ErrorResponseException, response } from './error-response.js'

/** 405: the path is mapped, but not for this method. Sets `Allow`. */
export class HttpRequestMethodNotSupportedException extends ErrorResponseException {
  constructor(
    readonly method: string,
    readonly supportedMethods: readonly string[] = [],
  ) {
    super(
      ...response(405, `Request method '${method}' is not supported`, `Method '${method}' is not supported.`),
    )
    if (supportedMethods.length > 0) this.headers.set('Allow', supportedMethods.join(', '))
  }
}

/** 404: no mapping takes the request. */
export class NoHandlerFoundException extends ErrorResponseException {
  constructor(
    readonly httpMethod: string,
    readonly requestURL: string,
  ) {
    const message = `No endpoint ${httpMethod} ${requestURL}.`
    super(...response(404, message, message))
  }
}

/** 404: what Boot raises for an unmapped path. `resourcePath` has no leading slash. */
export class NoResourceFoundException extends ErrorResponseException {
  constructor(
    readonly httpMethod: string,
    readonly resourcePath: string,
    requestUri = `/${resourcePath}`,
  ) {
    const message = `No static resource ${resourcePath} for request '${requestUri}'.`
    super(...response(404, message, `No static resource ${resourcePath}.`))
  }
}

/** 503: an asynchronous result did not come in time. */
export class AsyncRequestTimeoutException extends ErrorResponseException {
  constructor() {
    super(...response(503, 'The asynchronous request timed out'))
  }
}
