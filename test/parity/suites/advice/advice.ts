import {
  ExceptionHandler,
  HttpHeaders,
  HttpMessageNotReadableException,
  HttpRequestMethodNotSupportedException,
  MissingServletRequestParameterException,
  ProblemDetail,
  ResponseEntity,
  ResponseEntityExceptionHandler,
  RestControllerAdvice,
  type WebRequest,
} from '../../../../index.js'

@RestControllerAdvice
export class Advice extends ResponseEntityExceptionHandler {
  protected override handleMissingServletRequestParameter(
    ex: MissingServletRequestParameterException,
    headers: HttpHeaders,
    status: number,
    request: WebRequest,
  ) {
    return ResponseEntity.status(422).body({ missing: ex.parameterName, was: status })
  }

  protected override handleHttpRequestMethodNotSupported(
    ex: HttpRequestMethodNotSupportedException,
    headers: HttpHeaders,
    status: number,
    request: WebRequest,
  ) {
    return this.handleExceptionInternal(ex, { refused: ex.method }, headers, status, request)
  }

  protected override handleHttpMessageNotReadable(
    ex: HttpMessageNotReadableException,
    headers: HttpHeaders,
    status: number,
    request: WebRequest,
  ) {
    const problem = ProblemDetail.forStatusAndDetail(status, 'Send JSON')
    return this.handleExceptionInternal(ex, problem, headers, status, request)
  }

  protected override handleExceptionInternal(
    ex: Error,
    body: unknown,
    headers: HttpHeaders,
    status: number,
    request: WebRequest,
  ) {
    const entity = super.handleExceptionInternal(ex, body, headers, status, request)
    return ResponseEntity.status(status)
      .headers(entity.headers)
      .header('X-Exception', ex.constructor.name)
      .body(entity.body)
  }

  @ExceptionHandler(Error)
  anythingElse() {
    return ResponseEntity.status(503).body({ caught: true })
  }
}
