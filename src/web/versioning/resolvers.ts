import type { Incoming } from '../../handler/incoming.js'
import { parseAccept } from '../../http/accept.js'
import { parseMime, type Mime } from '../../http/mime.js'
import type { ApiVersionOptions } from './options.js'

/** The version as the request spells it, if it does. */
export type VersionResolver = (incoming: Incoming) => string | undefined

/** `depth` is the number of segments in the prefix. */
export function resolversFor(options: ApiVersionOptions, depth: number): VersionResolver[] {
  const { param, pathSegment, mediaType } = options
  const header = options.header?.toLowerCase()
  const resolvers: VersionResolver[] = []
  if (header) resolvers.push(({ headers }) => headers.first(header))
  if (param) resolvers.push(({ raw }) => fromQuery(raw.url as string, param))
  // A path that is too short has a malformed version, not a missing one.
  if (pathSegment !== undefined) resolvers.push(({ path }) => path?.segments[depth + pathSegment] ?? '')
  if (mediaType) resolvers.push(fromMediaType(parseMime(mediaType.type), mediaType.parameter.toLowerCase()))
  return resolvers
}

function fromQuery(url: string, name: string): string | undefined {
  const query = url.indexOf('?')
  return query === -1 ? undefined : (new URLSearchParams(url.slice(query)).get(name) ?? undefined)
}

function fromMediaType(wanted: Mime, parameter: string): VersionResolver {
  const fit = (a: string, b: string): boolean => a === b || a === '*' || b === '*'
  const carries = ({ type, subtype, parameters }: Mime): boolean =>
    fit(type, wanted.type) && fit(subtype, wanted.subtype) && parameters.has(parameter)
  return ({ accept, mime }) =>
    [...acceptable(accept), ...(mime ? [mime] : [])].find(carries)?.parameters.get(parameter)
}

/** A malformed header names no version. Negotiation refuses it later. */
function acceptable(accept: string | undefined): readonly Mime[] {
  try {
    return parseAccept(accept)
  } catch {
    return []
  }
}
