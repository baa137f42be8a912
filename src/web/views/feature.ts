import { requestAttributes } from '../../handler/arguments/request.js'
import type { Feature } from '../../handler/feature.js'
import { exposeForms, modelArguments } from './arguments.js'
import { attributesAfterForward } from './forward-view.js'
import { modelStage } from './model-stage.js'
import { VIEW_OPTIONS, type ViewOptions } from './options.js'
import { setViewResolvers } from './resolve-view.js'
import { defaultViews, viewObjects, viewValues } from './return-values.js'

export type { ViewOptions }

export const views: Feature<ViewOptions> = {
  options: VIEW_OPTIONS,
  async install({ views: templates, viewResolvers = [] }, setup) {
    const { argumentResolvers } = setup
    argumentResolvers.splice(argumentResolvers.indexOf(requestAttributes), 1, attributesAfterForward)
    argumentResolvers.push(modelArguments)
    setup.argumentWrappers.push(exposeForms)
    setup.returnValueHandlers.unshift(viewObjects)
    setup.fallbackHandlers.unshift(defaultViews)
    setup.fallbackHandlers.push(viewValues)
    setup.stages.push(modelStage(setup))

    const resolvers = [...viewResolvers]
    if (templates || setup.scope.hasReplyDecorator('viewAsync')) {
      const { templateResolver } = await import('./templates.js')
      resolvers.push(await templateResolver(templates ?? {}, setup))
    }
    setViewResolvers(setup, resolvers)
  },
}
