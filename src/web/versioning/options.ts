import { parseMime } from '../../http/mime.js'
import { parseVersion } from '../../mapping/version-condition.js'
import { is, type Shape } from '../../support/shape.js'
import { isPlainObject, toArray, type OneOrMany } from '../../support/values.js'

/** Where a request names its API version. The places are tried in the order listed here. */
export interface ApiVersionOptions {
  /** A request header, such as `'X-API-Version'`. */
  readonly header?: string
  /** A query parameter. */
  readonly param?: string
  /** The index of a path segment, from 0, after the prefix. Map it as a variable: `/api/{version}/pets`. */
  readonly pathSegment?: number
  /** A parameter of a media type in `Accept` or `Content-Type`: `{ type: 'application/json', parameter: 'v' }`. */
  readonly mediaType?: { readonly type: string; readonly parameter: string }
  /** Whether a request without a version gets 400. True unless there is a `default`. */
  readonly required?: boolean
  /** The version of a request that names none. */
  readonly default?: string
  /** The versions that a request may name, beside those of the mappings. */
  readonly supported?: OneOrMany<string>
  /** False leaves the versions of the mappings out of those supported. */
  readonly detectSupported?: boolean
}

const isName = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isVersion = (value: unknown): boolean => isName(value) && parseVersion(value) !== undefined
const name = { expected: 'a name', test: isName }

function isMediaType(value: unknown): boolean {
  try {
    return isName(value) && Boolean(parseMime(value))
  } catch {
    return false
  }
}

export const API_VERSION: Shape = {
  header: name,
  param: name,
  pathSegment: is.count,
  mediaType: {
    expected: "a type and a parameter, as in { type: 'application/json', parameter: 'v' }",
    test: (value) => isPlainObject(value) && isMediaType(value.type) && isName(value.parameter),
  },
  required: is.boolean,
  default: { expected: "a version, such as '1.2'", test: isVersion },
  supported: { expected: "versions, such as ['1.2', '2']", test: (value) => toArray(value).every(isVersion) },
  detectSupported: is.boolean,
}
