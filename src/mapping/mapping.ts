import { RequestMethod } from '../http/request-method.js'
import { Problem } from '../support/problem.js'
import { checkAttributes, is, type Shape } from '../support/shape.js'
import { toArray } from '../support/values.js'
import type { MappingAttributes } from './decorators.js'
import { formatMediaExpression, parseMediaExpressions, type MediaExpression } from './media-expression.js'
import { formatNameValue, parseNameValue, type NameValue } from './name-value-condition.js'
import { combinePatterns, PathPattern } from './pattern.js'
import { compareSpecificities } from './specificity.js'
import { formatVersion, parseVersionCondition, type VersionCondition } from './version-condition.js'

/** The requests that one handler takes: its class's attributes combined with its own. */
export interface Mapping {
  readonly name: string | undefined
  /** With the prefix, the most specific first. */
  readonly patterns: readonly PathPattern[]
  readonly methods: readonly string[]
  readonly params: readonly NameValue[]
  readonly headers: readonly NameValue[]
  readonly consumes: readonly MediaExpression[]
  readonly produces: readonly MediaExpression[]
  readonly version: VersionCondition | undefined
  /** When false, a request without a body passes `consumes`. */
  readonly bodyRequired: boolean
}

const METHODS: readonly unknown[] = Object.values(RequestMethod)
const ATTRIBUTES: Shape = {
  name: is.string,
  path: is.strings,
  value: is.strings,
  method: {
    expected: `any of ${METHODS.join(', ')}`,
    test: (value) => toArray(value).every((each) => METHODS.includes(each)),
  },
  params: is.strings,
  headers: is.strings,
  consumes: is.strings,
  produces: is.strings,
  version: is.string,
}

export interface MappingContext {
  /** A pattern without a trailing slash, or empty. */
  readonly prefix: string
  resolvePlaceholders(text: string): string
}

export function buildMapping(
  typeLevel: MappingAttributes,
  methodLevel: MappingAttributes,
  context: MappingContext,
): Mapping {
  const outer = readLevel(typeLevel, context)
  const inner = readLevel(methodLevel, context)
  const paths = outer.paths.flatMap((first) => inner.paths.map((second) => combinePatterns(first, second)))
  // The root of a prefix answers with and without its slash.
  const full = paths.flatMap((path) =>
    path.length > 1 ? context.prefix + path : [context.prefix || '/', `${context.prefix}/`],
  )
  return {
    name: [typeLevel.name, methodLevel.name].filter(Boolean).join('#') || undefined,
    patterns: [...new Set(full)]
      .sort()
      .map((path) => new PathPattern(path))
      .sort((a, b) => compareSpecificities(a.specificity, b.specificity)),
    methods: [...new Set([...toArray(typeLevel.method), ...toArray(methodLevel.method)])],
    params: unique([...outer.params, ...inner.params]),
    headers: unique([...outer.headers, ...inner.headers]),
    consumes: inner.consumes.length > 0 ? inner.consumes : outer.consumes,
    produces: inner.produces.length > 0 ? inner.produces : outer.produces,
    version: inner.version ?? outer.version,
    bodyRequired: true,
  }
}

type Level = Pick<Mapping, 'params' | 'headers' | 'consumes' | 'produces' | 'version'> & {
  readonly paths: readonly string[]
}

function readLevel(attributes: MappingAttributes, context: MappingContext): Level {
  checkAttributes(attributes, ATTRIBUTES)
  if (attributes.path !== undefined && attributes.value !== undefined) {
    throw new Problem(
      'SPRING_BAD_ATTRIBUTE',
      'the mapping has both "path" and "value".',
      'Keep one: they mean the same.',
    )
  }
  const paths = toArray(attributes.path ?? attributes.value).map((path) => context.resolvePlaceholders(path))
  const headers = toArray(attributes.headers)
    .map(parseNameValue)
    .map((header) => ({ ...header, name: header.name.toLowerCase() }))
  const typesIn = (name: string): string[] =>
    headers.flatMap((header) =>
      header.name === name && header.value !== undefined
        ? header.value.split(',').map((type) => (header.negated ? '!' : '') + type.trim())
        : [],
    )
  return {
    paths: paths.length > 0 ? paths : [''],
    params: toArray(attributes.params).map(parseNameValue),
    headers: headers.filter(({ name }) => name !== 'accept' && name !== 'content-type'),
    consumes: parseMediaExpressions([...typesIn('content-type'), ...toArray(attributes.consumes)]),
    produces: parseMediaExpressions([...typesIn('accept'), ...toArray(attributes.produces)]),
    version: attributes.version
      ? parseVersionCondition(context.resolvePlaceholders(attributes.version))
      : undefined,
  }
}

function unique(conditions: readonly NameValue[]): readonly NameValue[] {
  if (conditions.length < 2) return conditions
  return [...new Map(conditions.map((condition) => [formatNameValue(condition), condition])).values()]
}

export function hasConditions({ params, headers, consumes, produces, version }: Mapping): boolean {
  return params.length + headers.length + consumes.length + produces.length > 0 || version !== undefined
}

/** The conditions beside path and method, such as `params(a=1) produces(text/csv)`. Empty without any. */
export function describeConditions({ params, headers, consumes, produces, version }: Mapping): string {
  return Object.entries({
    params: params.map(formatNameValue),
    headers: headers.map(formatNameValue),
    consumes: consumes.map(formatMediaExpression),
    produces: produces.map(formatMediaExpression),
    // Without its `+`: `1.2` and `1.2+` would tie on every request.
    version: version ? [formatVersion(version.version)] : [],
  })
    .flatMap(([name, texts]) => (texts.length > 0 ? `${name}(${texts.sort().join(', ')})` : []))
    .join(' ')
}

/** The same text for two mappings exactly when they take the same requests in the same way. */
export function describeMapping(mapping: Mapping): string {
  const paths = mapping.patterns.map(({ text }) => text).join(', ')
  return [mapping.methods.toSorted().join(','), paths, describeConditions(mapping)].filter(Boolean).join(' ')
}
