import {
  HandlerMethodValidationException,
  MethodArgumentNotValidException,
} from '../../binding/validation/exceptions.js'
import * as http from '../../http/index.js'
import { ErrorResponseException, ResponseEntity, type HttpHeaders } from '../../http/index.js'
import { Args } from '../arguments/args.js'
import { WebRequest } from '../web-request.js'
import { ExceptionHandler } from './exception-handler.js'

type Rest = [headers: HttpHeaders, status: number, request: WebRequest]

/**
 * A base for `@ControllerAdvice` that answers Spring's standard exceptions as RFC 9457 problems. Override the
 * method of one exception, or `handleExceptionInternal` for all of them.
 */
export class ResponseEntityExceptionHandler {
  @ExceptionHandler(ErrorResponseException)
  @Args(Error, WebRequest)
  handleException(ex: Error, request: WebRequest): ResponseEntity {
    // An error that only wraps a standard one is declined.
    if (!(ex instanceof ErrorResponseException)) throw ex
    const rest: Rest = [ex.headers, ex.statusCode, request]
    // A subclass comes before its base.
    if (ex instanceof http.HttpRequestMethodNotSupportedException)
      return this.handleHttpRequestMethodNotSupported(ex, ...rest)
    if (ex instanceof http.HttpMediaTypeNotSupportedException)
      return this.handleHttpMediaTypeNotSupported(ex, ...rest)
    if (ex instanceof http.HttpMediaTypeNotAcceptableException)
      return this.handleHttpMediaTypeNotAcceptable(ex, ...rest)
    if (ex instanceof http.MissingPathVariableException) return this.handleMissingPathVariable(ex, ...rest)
    if (ex instanceof http.MissingServletRequestParameterException)
      return this.handleMissingServletRequestParameter(ex, ...rest)
    if (ex instanceof http.MissingServletRequestPartException)
      return this.handleMissingServletRequestPart(ex, ...rest)
    if (ex instanceof http.ServletRequestBindingException)
      return this.handleServletRequestBindingException(ex, ...rest)
    if (ex instanceof http.NoHandlerFoundException) return this.handleNoHandlerFoundException(ex, ...rest)
    if (ex instanceof http.NoResourceFoundException) return this.handleNoResourceFoundException(ex, ...rest)
    if (ex instanceof http.AsyncRequestTimeoutException)
      return this.handleAsyncRequestTimeoutException(ex, ...rest)
    if (ex instanceof http.MaxUploadSizeExceededException)
      return this.handleMaxUploadSizeExceededException(ex, ...rest)
    if (ex instanceof http.TypeMismatchException) return this.handleTypeMismatch(ex, ...rest)
    if (ex instanceof http.HttpMessageNotReadableException)
      return this.handleHttpMessageNotReadable(ex, ...rest)
    if (ex instanceof http.HttpMessageNotWritableException)
      return this.handleHttpMessageNotWritable(ex, ...rest)
    if (ex instanceof MethodArgumentNotValidException) return this.handleMethodArgumentNotValid(ex, ...rest)
    if (ex instanceof HandlerMethodValidationException)
      return this.handleHandlerMethodValidationException(ex, ...rest)
    return this.handleErrorResponseException(ex, ...rest)
  }

  protected handleHttpRequestMethodNotSupported(
    ex: http.HttpRequestMethodNotSupportedException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleHttpMediaTypeNotSupported(
    ex: http.HttpMediaTypeNotSupportedException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleHttpMediaTypeNotAcceptable(
    ex: http.HttpMediaTypeNotAcceptableException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleMissingPathVariable(ex: http.MissingPathVariableException, ...rest: Rest): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleMissingServletRequestParameter(
    ex: http.MissingServletRequestParameterException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleMissingServletRequestPart(
    ex: http.MissingServletRequestPartException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleServletRequestBindingException(
    ex: http.ServletRequestBindingException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleNoHandlerFoundException(ex: http.NoHandlerFoundException, ...rest: Rest): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleNoResourceFoundException(ex: http.NoResourceFoundException, ...rest: Rest): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleAsyncRequestTimeoutException(
    ex: http.AsyncRequestTimeoutException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleMaxUploadSizeExceededException(
    ex: http.MaxUploadSizeExceededException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleTypeMismatch(ex: http.TypeMismatchException, ...rest: Rest): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleHttpMessageNotReadable(
    ex: http.HttpMessageNotReadableException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleHttpMessageNotWritable(
    ex: http.HttpMessageNotWritableException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleMethodArgumentNotValid(ex: MethodArgumentNotValidException, ...rest: Rest): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleHandlerMethodValidationException(
    ex: HandlerMethodValidationException,
    ...rest: Rest
  ): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  protected handleErrorResponseException(ex: ErrorResponseException, ...rest: Rest): ResponseEntity {
    return this.handleExceptionInternal(ex, undefined, ...rest)
  }

  /** Every method above ends here. Without a `body`, the exception's own problem is sent. */
  protected handleExceptionInternal(ex: Error, body: unknown, ...rest: Rest): ResponseEntity {
    return this.createResponseEntity(
      body ?? (ex instanceof ErrorResponseException ? ex.body : undefined),
      ...rest,
    )
  }

  protected createResponseEntity(body: unknown, ...[headers, status]: Rest): ResponseEntity {
    return ResponseEntity.status(status).headers(headers).body(body)
  }
}
