import type { TypeRef } from '../binding/value-type.js'
import type { MaybePromise } from '../support/values.js'
import { RestClientResponseException } from './exceptions.js'
import type { ClientHttpResponse, ErrorHandler, HttpRequest, ResponseErrorHandler } from './messages.js'
import { describeRequest, maskSecrets } from './redact.js'
import { HttpClientErrorException, HttpServerErrorException } from './status-exceptions.js'
import { textOf } from './text.js'

export interface StatusHandler {
  test(response: ClientHttpResponse): MaybePromise<boolean>
  readonly handle: ErrorHandler
}

/** A status, or a test of one. */
export type StatusTest = number | ((status: number) => boolean)

export type StatusRule = [status: StatusTest, handler: ErrorHandler] | [handler: ResponseErrorHandler]

/** Tests of a status, for `onStatus`. */
export const HttpStatusCode = {
  is1xxInformational: (status: number): boolean => status >= 100 && status < 200,
  is2xxSuccessful: (status: number): boolean => status >= 200 && status < 300,
  is3xxRedirection: (status: number): boolean => status >= 300 && status < 400,
  is4xxClientError: (status: number): boolean => status >= 400 && status < 500,
  is5xxServerError: (status: number): boolean => status >= 500 && status < 600,
  isError: (status: number): boolean => status >= 400 && status < 600,
}

export function statusHandler(rule: StatusRule): StatusHandler {
  if (rule.length === 1) {
    const [handler] = rule
    return {
      test: (response) => handler.hasError(response),
      handle: ({ uri, method }, response) => handler.handleError?.(uri, method, response),
    }
  }
  const [status, handle] = rule
  return {
    test: ({ statusCode }) => (typeof status === 'number' ? status === statusCode : status(statusCode)),
    handle,
  }
}

export const THROW_ON_ERROR = statusHandler([
  HttpStatusCode.isError,
  (_request, response) => {
    throw response.createException()
  },
])

const QUOTED_CHARACTERS = 1000

export function statusException(
  request: HttpRequest,
  response: ClientHttpResponse,
  read: (type: TypeRef) => Promise<unknown>,
  namesRequest = false,
): RestClientResponseException {
  const { statusCode, statusText, headers, body } = response
  const text = maskSecrets(textOf(response), request)
  const excerpt = text
    .slice(0, QUOTED_CHARACTERS)
    .replace(/[\r\n]/g, '<EOL>')
    .replace(/\p{Cc}/gu, '?')
  const quoted = text === '' ? '[no body]' : `"${excerpt}${text.length > QUOTED_CHARACTERS ? '…' : ''}"`
  const message = `${statusCode} ${statusText}${namesRequest ? ` on ${describeRequest(request)}` : ''}: ${quoted}`
  const details = [statusCode, statusText, headers, body, { message, read }] as const
  if (HttpStatusCode.is4xxClientError(statusCode)) return HttpClientErrorException.create(...details)
  if (HttpStatusCode.is5xxServerError(statusCode)) return HttpServerErrorException.create(...details)
  return new RestClientResponseException(...details)
}
