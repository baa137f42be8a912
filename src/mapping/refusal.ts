import { parseContentType } from '../http/accept.js'
import {
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpRequestMethodNotSupportedException,
  UnsatisfiedServletRequestParameterException,
} from '../http/index.js'
import { formatMime } from '../http/mime.js'
import { matchConsumes } from './consumes-condition.js'
import type { Mapping } from './mapping.js'
import { formatDeclared, positiveTypes } from './media-expression.js'
import { allowedMethods, methodFit } from './method-condition.js'
import { formatNameValue, matchesParam } from './name-value-condition.js'
import { matchProduces } from './produces-condition.js'
import type { RequestFacts } from './request-facts.js'

export type Refusal =
  | {
      readonly kind: 'options'
      readonly allow: readonly string[]
      readonly acceptPatch: readonly string[]
      readonly acceptQuery: readonly string[]
    }
  | { readonly kind: 'error'; readonly error: Error }
  | { readonly kind: 'not found' }

const NOT_FOUND: Refusal = { kind: 'not found' }

/** Narrows the mappings of a path condition by condition. The one that leaves none is the reason. */
export function explainRefusal(onPath: readonly Mapping[], request: RequestFacts): Refusal {
  if (onPath.length === 0) return NOT_FOUND
  const refuse = (error: Error): Refusal => ({ kind: 'error', error })

  const byMethod = onPath.filter(({ methods }) => methodFit(methods, request.method) > 0)
  if (byMethod.length === 0) {
    const declared = [...new Set(onPath.flatMap(({ methods }) => methods))]
    if (request.method !== 'OPTIONS')
      return refuse(new HttpRequestMethodNotSupportedException(request.method, declared))
    const consumedBy = (method: string): string[] =>
      typesOf(
        onPath.filter(({ methods }) => methods.length === 0 || methods.includes(method)),
        'consumes',
      )
    return {
      kind: 'options',
      allow: allowedMethods(declared),
      acceptPatch: consumedBy('PATCH'),
      acceptQuery: consumedBy('QUERY'),
    }
  }

  const byConsumes = byMethod.filter(({ consumes, bodyRequired }) =>
    matchConsumes(consumes, bodyRequired, request),
  )
  if (byConsumes.length === 0) return refuse(unsupportedType(request, typesOf(byMethod, 'consumes')))

  const byProduces = byConsumes.filter(({ produces }) => matchProduces(produces, request.accept))
  if (byProduces.length === 0)
    return refuse(new HttpMediaTypeNotAcceptableException(typesOf(byConsumes, 'produces')))

  return explainParams(byProduces, request) ?? NOT_FOUND
}

/** The refusal of a request whose parameters suit none of `mappings`. */
export function explainParams(mappings: readonly Mapping[], request: RequestFacts): Refusal | undefined {
  const sent = mappings.length > 0 && request.params
  if (!sent || mappings.some(({ params }) => params.every((param) => matchesParam(param, sent))))
    return undefined
  const conditions = mappings.map(({ params }) => params.map(formatNameValue))
  return { kind: 'error', error: new UnsatisfiedServletRequestParameterException(conditions) }
}

function typesOf(mappings: readonly Mapping[], condition: 'consumes' | 'produces'): string[] {
  return [...new Set(mappings.flatMap((mapping) => positiveTypes(mapping[condition]).map(formatDeclared)))]
}

export function unsupportedType(
  { contentType, method }: Pick<RequestFacts, 'contentType' | 'method'>,
  supported: string[],
): Error {
  try {
    const sent = contentType ? formatMime(parseContentType(contentType)) : undefined
    return new HttpMediaTypeNotSupportedException(sent, supported, method)
  } catch (error) {
    return new HttpMediaTypeNotSupportedException(undefined, supported, undefined, error as Error)
  }
}
