import { Problem } from '../support/problem.js'
import { resolvePlaceholders, type PropertyLookup } from './placeholders.js'
import { matchesProfiles } from './profiles.js'

/** The properties and profiles of an application. Inject it to read them. */
export class Environment {
  readonly #lookup: PropertyLookup

  constructor(
    lookup: PropertyLookup,
    readonly activeProfiles: readonly string[] = [],
  ) {
    this.#lookup = lookup
  }

  getProperty(key: string): string | undefined
  getProperty(key: string, defaultValue: string): string
  getProperty(key: string, defaultValue?: string): string | undefined {
    const text = this.#lookup(key)
    return text === undefined ? defaultValue : resolvePlaceholders(text, this.#lookup, [key])
  }

  getRequiredProperty(key: string): string {
    const text = this.getProperty(key)
    if (text !== undefined) return text
    const fix = 'Add it to the "properties" option.'
    throw new Problem('SPRING_UNRESOLVED_PLACEHOLDER', `there is no property "${key}".`, fix)
  }

  containsProperty(key: string): boolean {
    return this.#lookup(key) !== undefined
  }

  resolveRequiredPlaceholders(text: string): string {
    return resolvePlaceholders(text, this.#lookup)
  }

  /** True when one of the expressions holds. With no active profile, `default` is. */
  matchesProfiles(...expressions: string[]): boolean {
    const active = this.activeProfiles.length > 0 ? this.activeProfiles : ['default']
    return expressions.map((expression) => matchesProfiles(expression, active)).includes(true)
  }
}
