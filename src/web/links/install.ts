import type { Setup } from '../../handler/setup.js'
import { UriComponentsBuilder } from '../../http/index.js'
import { baseUriOf } from './base-uri.js'
import { MvcUriComponentsBuilder } from './mvc-builder.js'
import { targetsByScope } from './targets-by-scope.js'
import { Targets } from './targets.js'

export function installLinks(setup: Setup): void {
  const targets = new Targets(setup)
  targetsByScope.set(setup.scope, targets)
  // No stage: this only learns of each mapped method.
  setup.stages.push({
    phase: 'interceptors',
    create(method) {
      targets.add(method)
      return undefined
    },
  })
  setup.argumentResolvers.push(({ parameterType }) => {
    if (parameterType === UriComponentsBuilder)
      return ({ request }) => UriComponentsBuilder.fromUri(baseUriOf(request))
    if (parameterType === MvcUriComponentsBuilder)
      return ({ request }) => MvcUriComponentsBuilder.relativeTo(request)
    return undefined
  })
}
