import { ErrorResponseException, response } from './error-response.js'

/** The base of the errors in reading or writing a body. */
export abstract class HttpMessageConversionException extends ErrorResponseException {}

/** 400: the request's body is missing or malformed. */
export class HttpMessageNotReadableException extends HttpMessageConversionException {
  constructor(message: string, cause?: unknown) {
    super(...response(400, message, 'Failed to read request', cause))
  }
}

/** 500: the handler's result cannot be written. */
export class HttpMessageNotWritableException extends HttpMessageConversionException {
  constructor(message: string, cause?: unknown) {
    super(...response(500, message, 'Failed to write request', cause))
  }
}
