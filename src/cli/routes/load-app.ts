import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import { importBeside, importModule, type Exports } from './import-module.js'
import { Mistake } from './mistake.js'

const FORMS = "a Fastify instance, a function that builds one, a plugin, or the plugin's options"
const IS_PLUGIN = Symbol('is a plugin')

/** The application that a module stands for. `created` grows by each Fastify instance that is made meanwhile. */
export async function loadApp(
  file: string,
  exportName: string | undefined,
  created: readonly FastifyInstance[],
): Promise<FastifyInstance> {
  const exports = await importModule(file)
  // An entry module exports nothing, and starts its server.
  if (exportName === undefined && isEmpty(exports) && created.length === 1)
    return created[0] as FastifyInstance
  const chosen = choose(exports, exportName)
  // An instance is thenable, and awaiting it loads what it has registered.
  const value: unknown = await chosen
  if (isFastify(value)) return value

  const fastify = await importBeside<() => FastifyInstance>(
    file,
    'fastify',
    async () => (await import('fastify')).default,
  )
  const host = fastify()
  const built = typeof value === 'function' ? await build(value as Builder, host) : value
  if (isFastify(built)) return built
  if (built === IS_PLUGIN) {
    await host.register(value as FastifyPluginAsync)
    return host
  }
  if (!isOptions(built))
    throw new Mistake(`The module must export ${FORMS}. Choose another export with --export.`)
  // Decorators record into the copy of this package that the module imports, so that copy has to read them.
  const plugin = await importBeside<FastifyPluginAsync>(
    file,
    'fastify-spring-mapping',
    async () => (await import('../../plugin.js')).springMapping,
  )
  await host.register(plugin, built)
  return host
}

function isEmpty({ default: main = {}, 'module.exports': _alias, ...named }: Exports): boolean {
  return (
    Object.keys(named).length === 0 &&
    typeof main === 'object' &&
    !(main instanceof Promise) &&
    Object.keys(main ?? {}).length === 0
  )
}

function choose(exports: Exports, name: string | undefined): unknown {
  const main = exports.default
  // `module.exports = { build }` shows as a default export that holds the others.
  const isHolder =
    typeof main === 'object' &&
    main !== null &&
    !isFastify(main) &&
    !isOptions(main) &&
    !(main instanceof Promise)
  const all: Exports = isHolder ? { ...exports, ...main } : exports
  const names = Object.keys(all).filter(
    (each) => each !== 'module.exports' && !(isHolder && each === 'default'),
  )
  const chosen = name ?? (names.includes('default') ? 'default' : names.length === 1 ? names[0] : undefined)
  if (chosen !== undefined && names.includes(chosen)) return all[chosen]
  if (names.length === 0) throw new Mistake(`The module must export ${FORMS}.`)
  throw new Mistake(
    `The module has no ${name === undefined ? 'default export' : `export "${name}"`}. Choose one with --export: ${names.join(', ')}`,
  )
}

type Builder = (options?: object) => unknown

/**
 * `(options) => app` and `async (app) => {}` look alike. Such a function gets empty options, which stop it
 * as soon as it treats them as a Fastify instance.
 */
async function build(builder: Builder, host: FastifyInstance): Promise<unknown> {
  if (/^class\b/.test(Function.prototype.toString.call(builder))) return undefined
  if (builder.length > 1 || Symbol.for('skip-override') in builder) return IS_PLUGIN
  if (builder.length === 0) return builder()
  const options = new Proxy(
    {},
    {
      get(target, key) {
        if (key in target || key === 'then') return Reflect.get(target, key) as unknown
        if (key === 'log' || (key !== 'listeningOrigin' && typeof Reflect.get(host, key) === 'function'))
          throw IS_PLUGIN
        return undefined
      },
    },
  )
  try {
    return await builder(options)
  } catch (error) {
    if (error === IS_PLUGIN) return IS_PLUGIN
    throw error
  }
}

function isFastify(value: unknown): value is FastifyInstance {
  const { register, ready, server } = (value ?? {}) as Partial<FastifyInstance>
  return typeof register === 'function' && typeof ready === 'function' && server !== undefined
}

function isOptions(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    ['controllers', 'components', 'scan'].some((key) => key in value)
  )
}
