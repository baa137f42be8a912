import { ResponseBody, ResponseStatus } from '../../handler/decorators.js'
import type { Feature } from '../../handler/feature.js'
import type { Setup } from '../../handler/setup.js'
import { RequestMapping } from '../../mapping/decorators.js'
import { Problem } from '../../support/problem.js'
import { is, OPTION, shapeProblems, type Shape } from '../../support/shape.js'
import { generatedController } from './generated-controller.js'
import { RESOURCE, VIEW_CONTROLLER, type ResourceOptions, type ViewControllerMapping } from './options.js'

export type { ResourceOptions }

export const resources: Feature<ResourceOptions> = {
  options: { viewControllers: is.array, resources: is.array },
  async install({ viewControllers = [], resources: folders = [] }, setup) {
    addControllers('viewControllers', viewControllers, VIEW_CONTROLLER, viewController, setup)
    if (folders.length === 0) return
    const { registerStatic, resourceController } = await import('./static-files.js')
    addControllers('resources', folders, RESOURCE, resourceController, setup)
    await registerStatic(setup)
  },
}

function addControllers<Entry extends { readonly path: unknown }>(
  option: string,
  entries: readonly Entry[],
  shape: Shape,
  create: (entry: Entry) => object,
  setup: Setup,
): void {
  entries.forEach((entry, index) =>
    setup.report.attempt(`${option}[${index}]`, () => {
      if (entry?.path === undefined)
        throw new Problem('SPRING_BAD_OPTION', 'it has no path.', 'Give an object with a "path".')
      const [problem] = shapeProblems(entry, shape, OPTION)
      if (problem) throw problem
      setup.controllers.push(create(entry))
    }),
  )
}

function viewController({ path, view, status }: ViewControllerMapping): object {
  const mapping = [
    RequestMapping({ path, method: ['GET', 'HEAD'] }),
    ...(view === false ? [ResponseBody] : []),
  ]
  return generatedController(
    'ViewController',
    () => view || undefined,
    status === undefined ? mapping : [...mapping, ResponseStatus(status)],
  )
}
