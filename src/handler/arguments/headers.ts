import {
  HttpHeaders,
  MissingRequestCookieException,
  MissingRequestHeaderException,
  MultiValueMap,
} from '../../http/index.js'
import { cookieParser, type Cookies } from '../cookies.js'
import type { Exchange } from '../exchange.js'
import type { ArgumentResolver } from '../setup.js'
import { CookieValue, RequestHeader } from './decorators.js'
import { namedMap } from './named-map.js'
import { namedValue, type ValueSource } from './named-value.js'

const headers: ValueSource = {
  annotation: RequestHeader,
  Missing: MissingRequestHeaderException,
  lookup(name) {
    const key = name.toLowerCase()
    return ({ incoming }) => incoming.headers.get(key)
  },
}

const allHeaders = ({ incoming }: Exchange): HttpHeaders => incoming.headers.toHttpHeaders()

export const requestHeaders: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(RequestHeader)
  if ((attributes?.type ?? parameter.parameterType) === HttpHeaders) return allHeaders
  if (!attributes) return undefined
  const all = (exchange: Exchange): MultiValueMap => new MultiValueMap(allHeaders(exchange))
  return namedMap(parameter, attributes, all, setup) ?? namedValue(parameter, attributes, headers, setup)
}

export const cookieValues: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(CookieValue)
  if (!attributes) return undefined
  let parse: (header: string) => Cookies
  setup.defer(async () => {
    parse = await cookieParser(setup.scope)
  })
  const source: ValueSource = {
    annotation: CookieValue,
    Missing: MissingRequestCookieException,
    lookup:
      (name) =>
      ({ request }) => {
        // The host's cookie plugin, when it has one, has parsed them already.
        const value = ((request as { cookies?: Cookies | null }).cookies ??
          parse(request.headers.cookie ?? ''))[name]
        return typeof value === 'string' ? value : undefined
      },
  }
  return namedValue(parameter, attributes, source, setup)
}
