import type { Mapping } from '../mapping/mapping.js'
import { formatDeclared, type MediaExpression } from '../mapping/media-expression.js'
import type { NameValue } from '../mapping/name-value-condition.js'
import { formatVersion } from '../mapping/version-condition.js'
import type { ApiVersionOptions } from '../web/versioning/options.js'
import type { Input } from './arguments.js'
import { defined } from './model.js'

/** What a request must carry to reach the mapping. OpenAPI can't say that something must be absent. */
export function conditionInputs(
  { params, headers, version }: Mapping,
  versions?: ApiVersionOptions,
): Input[] {
  const demanded = (conditions: readonly NameValue[], place: Input['in']): Input[] =>
    conditions
      .filter(({ negated }) => !negated)
      .map(({ name, value }) => ({
        name,
        in: place,
        required: true,
        schema: defined({ type: 'string', enum: value === undefined ? undefined : [value] }),
      }))
  const inputs = [...demanded(params, 'param'), ...demanded(headers, 'header')]
  const name = versions?.header ?? versions?.param
  if (versions === undefined || name === undefined) return inputs
  const ways = [versions.header, versions.param, versions.pathSegment, versions.mediaType]
  const isOnlyWay = ways.filter((way) => way !== undefined).length === 1
  return inputs.concat({
    name,
    in: versions.header ? 'header' : 'query',
    required: isOnlyWay && (versions.required ?? versions.default === undefined),
    description: 'The API version.',
    // Not an enum, since `1`, `1.0` and `v1` are one version.
    schema: defined({ type: 'string', default: versions.default }),
    example: version && formatVersion(version.version),
  })
}

export function mediaTypesOf(expressions: readonly MediaExpression[]): string[] {
  return expressions.filter(({ negated }) => !negated).map(({ mime }) => formatDeclared(mime))
}
