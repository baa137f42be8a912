import type { FastifyInstance } from 'fastify'
import type { SpringMappingOptions } from '../../options.js'
import { TestApplication, testApplication } from './application.js'
import { MockMvcBuilder } from './builder.js'
import { acceptFilters } from './filters.js'
import { misuse } from './misuse.js'
import type { Host } from './mock-mvc.js'
import { standaloneSetup } from './standalone.js'
import { getApplicationContext } from '../../web/components/application-context.js'

type Source = FastifyInstance | TestApplication | SpringMappingOptions

/** What `webAppContextSetup` gives. */
export class DefaultMockMvcBuilder extends MockMvcBuilder {
  constructor(private readonly source: Source) {
    super()
  }

  /** @internal */
  protected async host(hasFilters: boolean): Promise<Host> {
    const { source } = this
    const { app } = isInstance(source)
      ? { app: source }
      : source instanceof TestApplication
        ? source
        : await testApplication(source)
    if (!acceptFilters(app) && hasFilters)
      throw misuse(
        'addFilters()',
        'Fastify takes no hooks once it is ready.',
        'Build before app.ready(), or start the application with testApplication().',
      )
    await app.ready()
    return {
      target: (contextPath) => ({ app, strip: isPrefix(contextPath, app) ? '' : contextPath }),
      close: async () => {},
    }
  }
}

function isInstance(source: Source): source is FastifyInstance {
  return 'routing' in source && typeof source.routing === 'function'
}

function isPrefix(path: string, app: FastifyInstance): boolean {
  try {
    return Boolean(getApplicationContext(app, path))
  } catch {
    return false
  }
}

/**
 * A MockMvc for a whole application: a Fastify instance, a `testApplication`, or the plugin's options.
 * @example const mvc = await webAppContextSetup(app).build()
 */
export function webAppContextSetup(source: Source): DefaultMockMvcBuilder {
  if (typeof source !== 'object' || source === null || source instanceof Promise)
    throw misuse('webAppContextSetup()', 'it was not given an application.', 'Await the application first.')
  return new DefaultMockMvcBuilder(source)
}

/** Java's holder of the two setups. */
export const MockMvcBuilders = { standaloneSetup, webAppContextSetup } as const
