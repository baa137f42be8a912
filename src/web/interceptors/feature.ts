import type { Feature } from '../../handler/feature.js'
import { is } from '../../support/shape.js'
import { installExceptionResolvers, type ExceptionResolverOptions } from '../exception-resolvers/install.js'
import { installLinks } from '../links/install.js'
import { principals, type PrincipalOptions } from '../principal/resolver.js'
import { depthOf } from '../../mapping/prefix.js'
import type { InterceptorEntry } from './interceptor.js'

export interface InterceptorOptions extends ExceptionResolverOptions, PrincipalOptions {
  /** Classes or instances, each for every handler or as `{ interceptor, include, exclude }`. */
  readonly interceptors?: readonly InterceptorEntry[]
}

export const interceptors: Feature<InterceptorOptions> = {
  options: { interceptors: is.array, exceptionResolvers: is.array, principal: is.function },
  async install(options, setup) {
    installLinks(setup)
    installExceptionResolvers(options, setup)
    setup.argumentResolvers.push(principals(options))
    if (!options.interceptors?.length) return
    const [{ readEntries }, { interceptorStage }] = await Promise.all([
      import('./entries.js'),
      import('./stage.js'),
    ])
    const entries = readEntries(options.interceptors, setup)
    const depth = depthOf(setup.scope.prefix)
    setup.stages.push({ phase: 'interceptors', create: (method) => interceptorStage(entries, method, depth) })
  },
}
