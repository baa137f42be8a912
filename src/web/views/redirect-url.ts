import { encodeIllegal, variableNames } from '../../http/uri/template.js'
import { Problem } from '../../support/problem.js'
import { isSimple, printValue } from './print.js'
import type { Rendering } from './rendering.js'
import { appendQuery, expandInPlace, withPrefix } from './urls.js'

interface Target {
  readonly url: string
  readonly contextRelative: boolean
  readonly exposeModelAttributes: boolean
  readonly propagateQueryParams: boolean
}

export function redirectUrl(
  { url: template, contextRelative, exposeModelAttributes, propagateQueryParams }: Target,
  model: ReadonlyMap<string, unknown>,
  { exchange, setup }: Rendering,
): string {
  const print = (value: unknown): string => printValue(value, setup.conversion)
  const variables = new Map(Object.entries(exchange.variables))
  const values = new Map(
    variableNames(template).map((name) => {
      const value = model.has(name) ? model.get(name) : variables.get(name)
      if (value !== undefined && value !== null) return [name, print(value)]
      throw new Problem(
        'SPRING_MISSING_URI_VARIABLE',
        `the redirect has no value for {${name}}.`,
        `Add it: redirectAttributes.addAttribute('${name}', value)`,
        exchange.handler && String(exchange.handler),
      )
    }),
  )
  let url = expandInPlace(template, values)
  if (contextRelative) url = withPrefix(url, exchange, setup)
  if (propagateQueryParams)
    url = appendQuery(url, encodeIllegal(/\?(.*)/s.exec(exchange.request.url)?.[1] ?? '', '#'))
  if (!exposeModelAttributes) return url

  const query = new URLSearchParams()
  for (const [name, value] of model) {
    const items = Array.isArray(value) || value instanceof Set ? [...(value as Iterable<unknown>)] : [value]
    if (!values.has(name) && items.every(isSimple)) for (const item of items) query.append(name, print(item))
  }
  return appendQuery(url, query.toString())
}
