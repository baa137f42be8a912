import { HttpMediaTypeNotAcceptableException } from '../../http/index.js'
import type { Incoming } from '../incoming.js'

/** What, besides `Accept`, says which media types a client of one registration wants. */
export interface Negotiation {
  /** The query parameter that names a format. `undefined` when none does. */
  readonly parameter: string | undefined
  /** Media types by lower-case format. */
  readonly formats: ReadonlyMap<string, string>
  /** Stands in for an `Accept` that is absent or takes anything. */
  readonly fallback: string | undefined
}

/** Not a media type, so whatever reads it refuses it. */
const UNKNOWN_FORMAT = '(unknown format)'

const negotiations = new WeakMap<object, Negotiation>()

export function setNegotiation(scope: object, negotiation: Negotiation): void {
  negotiations.set(scope, negotiation)
}

/** Makes `incoming.accept` what the registration's `contentNegotiation` says. The header itself stays. */
export function steerAccept(scope: object | undefined, incoming: Incoming): void {
  const negotiation = scope && negotiations.get(scope)
  const value =
    negotiation && requestedTypes(negotiation, incoming.raw.url as string, incoming.raw.headers.accept)
  if (value !== undefined) Object.defineProperty(incoming, 'accept', { value, configurable: true })
}

function requestedTypes(
  { parameter, formats, fallback }: Negotiation,
  url: string,
  accept = '',
): string | undefined {
  const query = url.indexOf('?')
  const format =
    parameter !== undefined && query !== -1 && new URLSearchParams(url.slice(query)).get(parameter)
  if (format && format.trim() !== '') return formats.get(format.toLowerCase()) ?? UNKNOWN_FORMAT
  return accept === '' || accept === '*/*' ? fallback : undefined
}

/** The refusal of a request that named a format which is not registered. */
export function unknownFormat(scope: object, incoming: Incoming): Error | undefined {
  const formats = incoming.accept === UNKNOWN_FORMAT ? negotiations.get(scope)?.formats : undefined
  return formats && new HttpMediaTypeNotAcceptableException([...new Set(formats.values())])
}
