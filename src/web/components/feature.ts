import type { Container } from '../../context/container.js'
import type { Feature } from '../../handler/feature.js'
import { COMPONENT_OPTIONS, type ComponentOptions } from './options.js'
import { installRequestContext } from './request-context.js'
import { installRequestScope } from './request-scope.js'
import { installSessionScope } from './session-scope.js'

export type { ComponentOptions }

/** The container has started by now. This adds what its beans need of each request. */
export const components: Feature<ComponentOptions> = {
  options: COMPONENT_OPTIONS,
  install(options, setup) {
    const container = setup.context as Container
    const scopes = new Set(container.registry.definitions.flatMap(({ scope }) => scope ?? []))
    if (options.requestContext || scopes.size > 0) installRequestContext(setup)
    if (scopes.has('request')) installRequestScope(setup)
    if (scopes.has('session')) installSessionScope(container, setup)
  },
}
