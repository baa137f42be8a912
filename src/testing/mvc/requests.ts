import { expandUri } from '../../http/uri/template.js'
import type { MvcResult } from '../result.js'
import { misuse } from './misuse.js'
import { MockHttpServletRequestBuilder, MockMultipartHttpServletRequestBuilder } from './request-builder.js'

type Uri = string | URL

/** What `asyncDispatch` gives. */
export class AsyncDispatch {
  constructor(readonly result: MvcResult) {}
}

function expand(uri: Uri, variables: unknown[]): string {
  if (uri instanceof URL) return uri.href
  if (uri === '' || /^(?:\/|https?:\/\/)/i.test(uri)) return expandUri(asWritten(uri), variables)
  throw misuse(`"${uri}"`, 'it is neither a path nor an HTTP URL.', 'Start it with a slash.')
}

/** As in Spring, a template is not yet encoded: `%`, and `+` in its query, stand for themselves. */
function asWritten(template: string): string {
  return template.replaceAll('%', '%25').replace(/\?.*/s, (query) => query.replaceAll('+', '%2B'))
}

/** A request of any method. The variables fill the template in order, and are encoded. */
export function requestOf(method: string, uri: Uri, ...variables: unknown[]): MockHttpServletRequestBuilder {
  return new MockHttpServletRequestBuilder(method.toUpperCase(), expand(uri, variables))
}

function builderFor(method: string): (uri: Uri, ...variables: unknown[]) => MockHttpServletRequestBuilder {
  return (uri, ...variables) => requestOf(method, uri, ...variables)
}

/**
 * A GET request. The variables fill the template in order, and are encoded.
 * @example mvc.perform(get('/pets/{id}', 7).accept('application/json'))
 */
export const get = builderFor('GET')
/** A POST request. */
export const post = builderFor('POST')
/** A PUT request. */
export const put = builderFor('PUT')
/** A PATCH request. */
export const patch = builderFor('PATCH')
/** A DELETE request. `delete` is a reserved word, but `MockMvcRequestBuilders.delete` works too. */
export const del = builderFor('DELETE')
/** A HEAD request. */
export const head = builderFor('HEAD')
/** An OPTIONS request. */
export const options = builderFor('OPTIONS')

/**
 * An upload, by POST unless a method comes first.
 * @example multipart('/pets/{id}/photo', 7).file('photo', bytes)
 */
export function multipart(uri: Uri, ...variables: unknown[]): MockMultipartHttpServletRequestBuilder
export function multipart(
  method: string,
  uri: Uri,
  ...variables: unknown[]
): MockMultipartHttpServletRequestBuilder
export function multipart(...given: unknown[]): MockMultipartHttpServletRequestBuilder {
  const hasMethod = typeof given[0] === 'string' && /^[A-Z]+$/.test(given[0])
  const [method, uri, ...variables] = hasMethod ? given : ['POST', ...given]
  return new MockMultipartHttpServletRequestBuilder(method as string, expand(uri as Uri, variables))
}

/** Performing it gives the final response of a request that went async. */
export function asyncDispatch(result: MvcResult): AsyncDispatch {
  if (result.asyncStarted) return new AsyncDispatch(result)
  throw misuse(
    'asyncDispatch()',
    'the request did not go async.',
    'Put the expectations on the request itself.',
  )
}

/** Java's holder of the request builders. */
export const MockMvcRequestBuilders = {
  get,
  post,
  put,
  patch,
  delete: del,
  head,
  options,
  request: requestOf,
  multipart,
  asyncDispatch,
} as const
