import type { Feature } from '../../handler/feature.js'
import { planOf, useSessions } from './access.js'
import { sessionAttributeArguments, sessionObjects } from './arguments.js'
import { expectKept, keepingStage, loadingStage } from './kept-attributes.js'
import { SETTINGS, type SessionOptions } from './settings.js'

export interface SessionFeatureOptions {
  /** How sessions are kept. They work without it, in this process's memory. */
  readonly session?: SessionOptions
}

export const sessions: Feature<SessionFeatureOptions> = {
  options: { session: { keys: SETTINGS } },
  install({ session }, setup) {
    const plan = planOf(setup)
    if (session) {
      plan.settings = session
      useSessions(setup)
    }
    setup.argumentResolvers.push(sessionAttributeArguments, sessionObjects)
    setup.argumentWrappers.push(expectKept, (getter, { modelName, resolvedType }) => {
      if (modelName !== undefined && resolvedType) plan.types.push(resolvedType)
      return getter
    })
    setup.stages.push({ phase: 'session', create: (method) => loadingStage(method, setup) })
    // Before `@ModelAttribute` methods, which don't run for a name that the model has.
    setup.stages.unshift({ phase: 'model', create: keepingStage })
  },
}
