import type { Feature } from '../../handler/feature.js'
import { Problem } from '../../support/problem.js'
import { toArray } from '../../support/values.js'
import { depthOf } from '../../mapping/prefix.js'
import { API_VERSION, type ApiVersionOptions } from './options.js'
import { versionPolicies, VersionPolicy } from './policy.js'
import { resolversFor } from './resolvers.js'

export interface VersioningOptions {
  /** Turns on the `version` attribute of mappings: `{ header: 'X-API-Version' }`. */
  readonly apiVersion?: ApiVersionOptions
}

export const versioning: Feature<VersioningOptions> = {
  options: { apiVersion: { keys: API_VERSION } },
  install({ apiVersion }, { scope, report }) {
    if (apiVersion === undefined) return
    const resolvers = resolversFor(apiVersion, depthOf(scope.prefix))
    versionPolicies.set(scope, new VersionPolicy(apiVersion, resolvers))
    const refuse = (description: string, fix: string): void =>
      report.add(new Problem('SPRING_BAD_OPTION', description, fix, 'apiVersion'))
    if (resolvers.length === 0)
      refuse("it doesn't say where the version is.", 'Set header, param, pathSegment or mediaType.')
    if (apiVersion.required && apiVersion.default !== undefined)
      refuse('a version is required, so the default would never be used.', 'Remove one of the two.')
    const listed = [...toArray(apiVersion.supported), ...toArray(apiVersion.default)]
    if (apiVersion.detectSupported === false && listed.length === 0)
      refuse('no version is supported.', 'List them in "supported", or remove "detectSupported".')
  },
}
