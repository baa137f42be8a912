import type { Incoming } from '../../handler/incoming.js'
import { InvalidApiVersionException, MissingApiVersionException } from '../../http/index.js'
import { formatVersion, parseVersion, type Version } from '../../mapping/version-condition.js'
import { toArray } from '../../support/values.js'
import type { ApiVersionOptions } from './options.js'
import type { VersionResolver } from './resolvers.js'

/** The policy of each registration that has the `apiVersion` option, by its scope. */
export const versionPolicies = new WeakMap<object, VersionPolicy>()

/** How one registration reads a request's version, and which versions it serves. */
export class VersionPolicy {
  readonly #default: Version | undefined
  readonly #supported: Set<string>

  constructor(
    private readonly options: ApiVersionOptions,
    private readonly resolvers: readonly VersionResolver[],
  ) {
    this.#default = options.default === undefined ? undefined : parseVersion(options.default)
    const listed = [...toArray(options.supported), ...toArray(options.default)]
    this.#supported = new Set(listed.map((text) => formatVersion(parseVersion(text) as Version)))
  }

  addMapped(version: Version): void {
    if (this.options.detectSupported !== false) this.#supported.add(formatVersion(version))
  }

  /** Throws when the version is malformed. A preflight can't know the version of the request that follows it. */
  resolve(incoming: Incoming, isPreflight: boolean): Version | undefined {
    for (const resolver of this.resolvers) {
      const text = resolver(incoming)
      if (text === undefined) continue
      const version = parseVersion(text)
      if (version === undefined) throw new InvalidApiVersionException(text)
      return version
    }
    return isPreflight ? undefined : this.#default
  }

  /** Why a request of this version can't be served, if it can't. */
  objectTo(version: Version | undefined, isPreflight: boolean): Error | undefined {
    if (version === undefined)
      return this.options.required === false || isPreflight ? undefined : new MissingApiVersionException()
    const text = formatVersion(version)
    return this.#supported.has(text) ? undefined : new InvalidApiVersionException(text)
  }
}
