import type { FastifyInstance } from 'fastify'
import type { ApplicationContext } from '../../context/context.js'
import { Problem } from '../../support/problem.js'
import { getOrCreate } from '../../support/values.js'

interface Published {
  readonly prefix: string
  readonly context: ApplicationContext
}

/** By the server, which every scope of one Fastify instance shares. */
const contexts = new WeakMap<object, Published[]>()

export function publishContext({ server, prefix }: FastifyInstance, context: ApplicationContext): void {
  getOrCreate(contexts, server, () => []).push({ prefix, context })
}

/**
 * The beans of the plugin's registration on `app`. Of several registrations, `prefix` picks one.
 * @example getApplicationContext(app).getBean(PetService)
 */
export function getApplicationContext(app: { readonly server: object }, prefix?: string): ApplicationContext {
  const all = contexts.get(app.server) ?? []
  const found = all.filter((each) => prefix === undefined || each.prefix === prefix.replace(/\/$/, ''))
  if (found[0] && found.length === 1) return found[0].context
  const prefixes = all.map((each) => `'${each.prefix}'`).join(', ')
  const fix =
    all.length === 0 ? 'Await app.register(springMapping, ...) first.' : `Name one prefix of: ${prefixes}.`
  throw new Problem('SPRING_NO_CONTEXT', `${found.length} registrations fit.`, fix, 'getApplicationContext()')
}
