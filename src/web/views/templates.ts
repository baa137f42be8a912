import { statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import type { Setup } from '../../handler/setup.js'
import { loadPeer } from '../../support/optional-peer.js'
import { Problem } from '../../support/problem.js'
import { templateHelpers } from './helpers.js'
import type { TemplateOptions } from './options.js'
import { HTML } from './render.js'
import { renderingOf } from './rendering.js'
import { noSuchPage, staysInside } from './view-names.js'
import type { ViewResolver } from './view.js'

type Renderers = Record<string, (page: string, data: object) => Promise<string>>

/** Resolves every name to a template of `@fastify/view`. */
export async function templateResolver(options: TemplateOptions, setup: Setup): Promise<ViewResolver> {
  const { prefix = '', suffix = '', contentType = HTML, ...forEngine } = options
  const property = options.engine ? await register(forEngine, setup) : hostProperty(forEngine, setup)
  return {
    resolveViewName(name, locale) {
      // The prefix may lead out of the root on purpose, but no name may help it.
      if (!staysInside(name) || !staysInside(/[^/]*$/.exec(prefix)?.[0] + name + suffix)) {
        throw new Problem(
          'SPRING_BAD_VIEW_NAME',
          `the view name ${JSON.stringify(name)} could lead out of the template folder.`,
          'Use a name without "..", backslashes, colons or control characters.',
        )
      }
      // Some engines read a leading slash as the file system's root.
      const page = `./${prefix}${name}${suffix}`.replace(/^\.\/+/, '')
      return {
        contentType,
        async render(model, request, reply) {
          const { exchange, isDefault } = renderingOf(request)
          const spring = templateHelpers(model, locale, exchange, setup)
          const data = { ...exchange.variables, ...Object.fromEntries(model), spring }
          try {
            return await (reply as unknown as Renderers)[property]?.(page, data)
          } catch (error) {
            const isChosenByClient = isDefault && /[*{?]/.test(exchange.pattern?.text ?? '')
            throw isChosenByClient && isMissing(error, page) ? noSuchPage(error as Error) : error
          }
        },
      }
    },
  }
}

/** Engines word this differently, but each names the file. */
function isMissing(error: unknown, page: string): boolean {
  const { message = '' } = error as Partial<Error>
  return /ENOENT|ENOTDIR|ENAMETOOLONG|not find|not found/i.test(message) && message.includes(basename(page))
}

/** Under a name of its own, so that the host's engine stays the host's. */
async function register(
  { root = 'templates', ...options }: TemplateOptions,
  { scope }: Setup,
): Promise<string> {
  const { default: fastifyView } = await loadPeer(
    '@fastify/view',
    'The option "views"',
    () => import('@fastify/view'),
  )
  const folder = resolve(root)
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Problem(
      'SPRING_BAD_OPTION',
      `the template folder ${folder} does not exist.`,
      'Set "views.root".',
    )
  // Called, since a failure in `register` would end start-up before its report.
  const install = fastifyView as unknown as (scope: Setup['scope'], options: object) => Promise<void>
  await install(scope, { ...options, root: folder, propertyName: 'springView' }).catch((cause: Error) => {
    const description = `@fastify/view refuses the option "views": ${cause.message}`
    throw new Problem('SPRING_BAD_OPTION', description, 'Check the engine and the layout.', undefined, {
      cause,
    })
  })
  return 'springViewAsync'
}

function hostProperty(options: TemplateOptions, { scope }: Setup): string {
  const [unused] = Object.entries(options).find(([, value]) => value !== undefined) ?? []
  if (unused === undefined && scope.hasReplyDecorator('viewAsync')) return 'viewAsync'
  throw new Problem(
    'SPRING_BAD_OPTION',
    `the option "views${unused === undefined ? '' : `.${unused}`}" needs an engine.`,
    'Add one, as in engine: { ejs }, or register @fastify/view first and give it its own options.',
  )
}
