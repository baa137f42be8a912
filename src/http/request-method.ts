/**
 * The HTTP methods, as plain strings.
 *
 * @example RequestMapping({ path: '/pets', method: RequestMethod.GET })
 */
export const RequestMethod = {
  GET: 'GET',
  HEAD: 'HEAD',
  POST: 'POST',
  PUT: 'PUT',
  PATCH: 'PATCH',
  DELETE: 'DELETE',
  OPTIONS: 'OPTIONS',
  TRACE: 'TRACE',
  QUERY: 'QUERY',
} as const

/** One of the methods that {@link RequestMethod} names. */
export type RequestMethod = keyof typeof RequestMethod

/** The same strings as {@link RequestMethod}, under the name that Spring uses outside mappings. */
export const HttpMethod = RequestMethod

/** One of the methods that {@link HttpMethod} names. */
export type HttpMethod = RequestMethod
