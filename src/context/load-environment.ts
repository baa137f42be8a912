import { toArray, type OneOrMany } from '../support/values.js'
import { Environment } from './environment.js'
import { lookupIn, type PropertyLookup } from './placeholders.js'
import { readDocuments } from './property-files.js'

/** Values, a `.properties` or YAML file, or a folder with `application` files. */
export type PropertySource = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | string | URL

interface Sources {
  readonly properties?: OneOrMany<PropertySource>
  readonly profiles?: OneOrMany<string>
  /** These win over the variables. */
  readonly overrides?: object
  readonly variables: Readonly<Record<string, string | undefined>>
}

const ON_PROFILE = 'spring.config.activate.on-profile'

export async function loadEnvironment(sources: Sources): Promise<Environment> {
  const onTop = [variableLookup(sources.variables), lookupIn(sources.overrides ?? {})]

  async function read(profiles: readonly string[]): Promise<PropertyLookup[]> {
    const documents = []
    for (const source of toArray(sources.properties)) {
      if (typeof source !== 'string' && !(source instanceof URL)) documents.push(lookupIn(source))
      else for (const each of [undefined, ...profiles]) documents.push(...(await readDocuments(source, each)))
    }
    return documents
  }

  const unconditional = (await read([])).filter((document) => document(ON_PROFILE) === undefined)
  const active = activeProfiles(new Environment(lastOf([...unconditional, ...onTop])), sources.profiles)
  const profiles = new Environment(() => undefined, active)
  const documents = (await read(active.length > 0 ? active : ['default'])).filter((document) => {
    const expressions = split(document(ON_PROFILE))
    return expressions.length === 0 || profiles.matchesProfiles(...expressions)
  })
  return new Environment(lastOf([...documents, ...onTop]), active)
}

function activeProfiles(base: Environment, given: OneOrMany<string> | undefined): string[] {
  const listed = (key: string): string[] => split(base.getProperty(`spring.profiles.${key}`))
  const active = new Set<string>()
  function activate(profile: string): void {
    if (active.has(profile)) return
    active.add(profile)
    listed(`group.${profile}`).forEach(activate)
  }
  listed('include').forEach(activate)
  ;(given === undefined ? listed('active') : toArray(given).flatMap(split)).forEach(activate)
  if (active.size === 0) listed('default').forEach(activate)
  return [...active]
}

function split(text: string | undefined): string[] {
  return (text?.split(',') ?? []).map((each) => each.trim()).filter(Boolean)
}

function lastOf(lookups: readonly PropertyLookup[]): PropertyLookup {
  return (key) => lookups.reduceRight<string | undefined>((found, lookup) => found ?? lookup(key), undefined)
}

/** `app.page-size` is `APP_PAGESIZE` or `APP_PAGE_SIZE`. A lone word is not widened, so `path` is never `PATH`. */
function variableLookup(variables: Sources['variables']): PropertyLookup {
  // A copy, whose names are case-sensitive on Windows too.
  const values = new Map(Object.entries(variables))
  return (key) => {
    if (!/[.-]/.test(key)) return values.get(key)
    const name = key.toUpperCase().replace(/[.[]/g, '_').replaceAll(']', '')
    return values.get(key) ?? values.get(name.replaceAll('-', '')) ?? values.get(name.replaceAll('-', '_'))
  }
}
