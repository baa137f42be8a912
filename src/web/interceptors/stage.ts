import type { Exchange } from '../../handler/exchange.js'
import type { Method } from '../../handler/handler-method.js'
import type { Stage } from '../../handler/stages.js'
import { endOfPath, parseRequestPath } from '../../mapping/request-path.js'
import { Chain } from './chain.js'
import { coverageOf, covers } from './coverage.js'
import type { Registered } from './entries.js'
import type { HandlerInterceptor } from './interceptor.js'

/** The interceptors around one handler, below a prefix of `depth` segments. `undefined` when none can cover it. */
export function interceptorStage(
  all: readonly Registered[],
  method: Method,
  depth: number,
): Stage | undefined {
  const entries = all
    .map((entry) => ({ ...entry, coverage: coverageOf(entry, method.context.patterns ?? [], depth) }))
    .filter(({ coverage }) => coverage !== 'never')
  if (entries.length === 0) return undefined
  const interceptors = entries.map(({ interceptor }) => interceptor)
  if (interceptors.some(({ readsParameters }) => readsParameters)) method.needs.fields = true
  const isFixed = entries.every(({ coverage }) => coverage === 'always')

  function select(exchange: Exchange): readonly HandlerInterceptor[] {
    const path = isFixed ? undefined : pathOf(exchange, depth)
    if (path === undefined) return interceptors
    return entries
      .filter((entry) => entry.coverage === 'always' || covers(entry, path))
      .map(({ interceptor }) => interceptor)
  }

  if (!interceptors.some(({ postHandle }) => postHandle))
    return { before: (exchange) => new Chain(select(exchange), method, exchange).preHandle() }
  const chains = new WeakMap<Exchange, Chain>()
  return {
    before(exchange) {
      const chain = new Chain(select(exchange), method, exchange)
      chains.set(exchange, chain)
      return chain.preHandle()
    },
    after: (exchange) => chains.get(exchange)?.postHandle(),
  }
}

/** The normalised path below the prefix. `undefined` when a hook has made it another than the handler's: no guard is then skipped. */
function pathOf({ request, pattern }: Exchange, depth: number): readonly string[] | undefined {
  const segments = parseRequestPath(request.url.slice(0, endOfPath(request.url)))?.segments
  if (segments === undefined || !pattern?.match(segments)) return undefined
  return segments.length > depth ? segments.slice(depth) : ['']
}
