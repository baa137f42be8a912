import { ResponseStatus } from '../../handler/decorators.js'
import { chosenStatus } from '../../handler/errors/unhandled.js'
import type { RawRequest } from '../../handler/incoming.js'
import type { HeaderRecord } from '../../http/header-map.js'
import {
  ErrorResponseException,
  HttpHeaders,
  HttpMessageConversionException,
  ResponseStatusException,
  TypeMismatchException,
} from '../../http/index.js'
import { annotationsOf } from '../../metadata/reflection.js'
import { causeChain, classOf } from '../../support/values.js'
import { outgoingFlash } from '../../web/sessions/flash.js'
import { asyncState } from '../../web/streaming/context.js'
import { forwardedUrl, renderedView } from '../../web/views/state.js'
import { mockRequest, mockResponse } from '../message.js'
import type { MvcResult } from '../result.js'
import type { Encoded } from './encode.js'
import type { Recorder } from './recorder.js'

export interface Answer {
  readonly status: number
  readonly headers: HeaderRecord
  readonly body?: Buffer
}

export function readResult(sent: Encoded, answer: Answer, recorder: Recorder): MvcResult {
  const { exchanges, promise, input, pageError } = recorder
  const raw = recorder.raw as RawRequest
  const failed = exchanges.find(({ error }) => error)
  const last = exchanges.at(-1)
  // The error page is the container's work, which MockMvc leaves out. It answers in an exchange of its own.
  const isErrorPage =
    pageError &&
    last !== (failed ?? exchanges[0]) &&
    last?.responded &&
    chosenStatus(last.reply) !== undefined
  const headers = new HttpHeaders(answer.headers)
  if (isErrorPage) for (const name of ['content-type', 'content-length']) headers.remove(name)
  const forwarded = forwardedUrl.get(raw)
  const { contextPath = '' } = input
  const streamed = asyncState.get(raw)
  return {
    request: { ...mockRequest(sent), session: recorder.session(false), native: recorder.native },
    response: {
      ...mockResponse({ status: answer.status, headers, body: isErrorPage ? undefined : answer.body }),
      errorMessage: isErrorPage ? reasonOf(pageError) : undefined,
      forwardedUrl: forwarded?.startsWith(`${contextPath}/`)
        ? forwarded.slice(contextPath.length)
        : forwarded,
    },
    handler: exchanges.find(({ handler }) => handler)?.handler,
    modelAndView: renderedView.get(raw),
    flashMap: outgoingFlash.get(raw) ?? new Map(),
    resolvedException: failed?.error,
    asyncStarted: (streamed ?? promise) !== undefined,
    asyncResult: (streamed ?? promise)?.result,
  }
}

function reasonOf(error: Error): string | undefined {
  for (const each of causeChain(error)) {
    const annotated = annotationsOf(classOf(each)).get(ResponseStatus)
    if (annotated) return annotated.reason || undefined
    if (each instanceof ResponseStatusException) return each.reason
    // In Spring these two have a status and no detail.
    if (each instanceof TypeMismatchException || each instanceof HttpMessageConversionException) break
    if (each instanceof ErrorResponseException) return each.body.detail
  }
  return undefined
}
