import { HttpHeaders } from '../headers.js'
import { ProblemDetail } from '../problem-detail.js'
import { checkedStatus, statusLabel } from '../status.js'

/**
 * An error that carries its response: a status, headers and a problem body.
 *
 * @example throw new ErrorResponseException(409, ProblemDetail.forStatusAndDetail(409, 'Already adopted'))
 */
export class ErrorResponseException extends Error {
  statusCode: number
  /** Headers for the response, such as `Allow` or `Retry-After`. */
  readonly headers = new HttpHeaders()
  /** The body that is sent when errors are answered as problem details. */
  readonly body: ProblemDetail

  constructor(status: number, cause?: Error)
  constructor(status: number, body: ProblemDetail | undefined, cause?: unknown, message?: string)
  constructor(status: number, second?: ProblemDetail | Error, third?: unknown, message?: string) {
    const body = second instanceof ProblemDetail ? second : new ProblemDetail(status)
    const cause = second instanceof ProblemDetail ? third : (second ?? third)
    super(
      message ?? `${statusLabel(status)}, ${body.detail ?? body.title ?? 'no detail'}`,
      cause === undefined ? undefined : { cause },
    )
    this.statusCode = checkedStatus(status)
    this.body = body
  }

  static {
    // On the prototype, so that a subclass's name is in place when the stack is captured.
    Object.defineProperty(this.prototype, 'name', {
      configurable: true,
      get(this: Error) {
        return this.constructor.name
      },
      set(this: Error, value: string) {
        Object.defineProperty(this, 'name', { value, writable: true, configurable: true })
      },
    })
  }
}

/**
 * Ends the request with a status. The reason becomes the problem's `detail`.
 *
 * @example throw new ResponseStatusException(HttpStatus.NOT_FOUND, 'No such pet')
 */
export class ResponseStatusException extends ErrorResponseException {
  constructor(
    status: number,
    readonly reason?: string,
    cause?: unknown,
  ) {
    const message = reason === undefined ? statusLabel(status) : `${statusLabel(status)} "${reason}"`
    super(status, ProblemDetail.forStatusAndDetail(status, reason), cause, message)
  }
}

/** The arguments of `ErrorResponseException` for a standard exception: `detail` is what a client may see. */
export function response(status: number, message: string, detail?: string, cause?: unknown) {
  return [status, ProblemDetail.forStatusAndDetail(status, detail), cause, message] as const
}
