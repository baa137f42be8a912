import { ErrorResponseException, response } from './error-response.js'

/** 400: a required part of a multipart request is missing. */
export class MissingServletRequestPartException extends ErrorResponseException {
  constructor(readonly requestPartName: string) {
    const message = `Required part '${requestPartName}' is not present.`
    super(...response(400, message, message))
  }
}

/** 400: the request is not multipart, or is malformed. */
export class MultipartException extends ErrorResponseException {
  constructor(message: string, cause?: unknown) {
    super(...response(400, message, undefined, cause))
  }
}

/** 413: an upload is over its limit. */
export class MaxUploadSizeExceededException extends MultipartException {
  constructor(
    /** The limit in bytes, or -1 when it is unknown. */
    readonly maxUploadSize: number,
    cause?: unknown,
  ) {
    super(`Maximum upload size ${maxUploadSize < 0 ? '' : `of ${maxUploadSize} bytes `}exceeded`, cause)
    this.statusCode = this.body.status = 413
    this.body.detail = 'Maximum upload size exceeded'
  }
}
