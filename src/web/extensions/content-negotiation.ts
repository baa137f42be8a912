import { Incoming } from '../../handler/incoming.js'
import { setNegotiation, steerAccept } from '../../handler/responses/requested-types.js'
import type { Setup } from '../../handler/setup.js'
import { toArray, type OneOrMany } from '../../support/values.js'

/** Boot's `spring.mvc.contentnegotiation` settings. */
export interface ContentNegotiationOptions {
  /** Lets `?format=xml` stand in for the `Accept` header. */
  readonly favorParameter?: boolean
  /** The default is `'format'`. */
  readonly parameterName?: string
  /** Media types by format, beside `json`, and `xml` when that is on: `{ csv: 'text/csv' }`. */
  readonly mediaTypes?: Readonly<Record<string, string>>
  /** What a client that accepts anything gets, in order of preference. */
  readonly defaultContentType?: OneOrMany<string>
}

export function installNegotiation(
  options: ContentNegotiationOptions,
  hasXml: boolean,
  { scope }: Setup,
): void {
  const { favorParameter, parameterName = 'format', mediaTypes, defaultContentType } = options
  const fallback = toArray(defaultContentType).join(', ') || undefined
  if (!favorParameter && fallback === undefined) return
  const formats = Object.entries({
    json: 'application/json',
    ...(hasXml && { xml: 'application/xml' }),
    ...mediaTypes,
  })
  setNegotiation(scope, {
    parameter: favorParameter ? parameterName : undefined,
    formats: new Map(formats.map(([format, type]) => [format.toLowerCase(), type])),
    fallback,
  })
  scope.addHook('onRequest', (request, _reply, done) => {
    steerAccept(scope, Incoming.of(request.raw))
    done()
  })
}
