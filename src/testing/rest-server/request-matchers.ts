import { UriComponentsBuilder, type MultiValueMap } from '../../http/index.js'
import { expandUri } from '../../http/uri/template.js'
import { assertMatches, assertPresence, type Expected } from '../matchers/expected.js'
import { content, header, jsonPath, xpath } from '../matchers/message-matchers.js'
import type { MockRequest } from '../result.js'

/** Throws when a client's request is not as expected. */
export type RequestMatcher = (request: MockRequest) => void | Promise<void>

/** The whole URI as the client encoded it, query included. */
export function requestTo(uri: Expected<string> | URL): RequestMatcher {
  return ({ url }) => assertMatches('Request URI', url, uri instanceof URL ? uri.href : uri)
}

/** @example requestToUriTemplate('/pets/{name}', 'Leo II') */
export function requestToUriTemplate(template: string, ...variables: unknown[]): RequestMatcher {
  return requestTo(expandUri(template, variables))
}

/** @example andExpect(method(HttpMethod.POST)) */
export function method(expected: string): RequestMatcher {
  return (request) => assertMatches('Request method', request.method, expected.toUpperCase())
}

/** The parameter's values begin with these. They are compared as sent, that is, encoded. */
export function queryParam(name: string, ...values: Expected<string>[]): RequestMatcher {
  return (request) => {
    const actual = queryOf(request).get(name)
    assertPresence(`Query parameter '${name}'`, actual, true)
    assertMatches(`Query parameter '${name}'`, actual?.slice(0, values.length), values)
  }
}

/** Judges the list of all the parameter's values. */
export function queryParamList(name: string, expected: Expected<string[]>): RequestMatcher {
  return (request) => assertMatches(`Query parameter '${name}'`, queryOf(request).get(name), expected)
}

/** The number of distinct names in the query. */
export function queryParamCount(expected: number): RequestMatcher {
  return (request) => assertMatches('Number of query parameters', queryOf(request).size, expected)
}

/** Judges the list of all the header's values. */
export function headerList(name: string, expected: Expected<string[]>): RequestMatcher {
  return ({ headers }) => assertMatches(`Header '${name}'`, headers.get(name), expected)
}

export function headerDoesNotExist(name: string): RequestMatcher {
  return header().doesNotExist(name)
}

function queryOf({ url }: MockRequest): MultiValueMap {
  return UriComponentsBuilder.fromUri(url).build().queryParams
}

/** Every request matcher, under the name of Spring's class. */
export const MockRestRequestMatchers = {
  anything: (): RequestMatcher => () => {},
  content,
  header,
  headerDoesNotExist,
  headerList,
  jsonPath,
  method,
  queryParam,
  queryParamCount,
  queryParamList,
  requestTo,
  requestToUriTemplate,
  xpath,
}
