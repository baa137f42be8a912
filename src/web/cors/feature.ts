import type { Feature } from '../../handler/feature.js'
import type { Setup } from '../../handler/setup.js'
import { PathPattern, withLeadingSlash } from '../../mapping/pattern.js'
import { OPTION, shapeProblems } from '../../support/shape.js'
import { isPlainObject } from '../../support/values.js'
import { depthOf } from '../../mapping/prefix.js'
import { declaredPolicy } from './cross-origin.js'
import { CORS_MAPPING, type CorsMapping } from './options.js'
import { checkSafe, DEFAULT_MAX_AGE, parsePolicy } from './policy.js'
import { corsRegistries, CorsRegistry, type Rule } from './registry.js'
import { applyPolicy } from './respond.js'

export interface CorsOptions {
  /** CORS by path. The first entry that matches counts: `[{ path: '/api/**', allowedOrigins: 'https://app.example' }]`. */
  readonly cors?: readonly CorsMapping[]
}

export const cors: Feature<CorsOptions> = {
  options: {
    cors: {
      expected: "an array of objects that each have a path, as in [{ path: '/**' }]",
      test: (value) =>
        Array.isArray(value) && value.every((entry) => isPlainObject(entry) && entry.path !== undefined),
    },
  },
  install({ cors: mappings = [] }, setup) {
    const rules = mappings.flatMap(
      (mapping, index) => setup.report.attempt(`cors[${index}]`, () => readRule(mapping, setup)) ?? [],
    )
    const registry = new CorsRegistry(rules)
    if (rules.length > 0) corsRegistries.set(setup.scope, registry)
    setup.stages.push({
      phase: 'cors',
      create(method) {
        const declared = declaredPolicy(method, (text) => setup.resolvePlaceholders(text))
        if (declared) registry.declare(method, declared)
        if (!registry.mayCover(method)) return undefined
        corsRegistries.set(setup.scope, registry)
        return { before: (exchange) => applyPolicy(registry.policyFor(exchange.incoming, method), exchange) }
      },
    })
  },
}

function readRule(mapping: CorsMapping, { scope }: Setup): Rule {
  const [problem] = shapeProblems(mapping, CORS_MAPPING, OPTION)
  if (problem) throw problem
  const policy = parsePolicy({ ...mapping, maxAge: mapping.maxAge ?? DEFAULT_MAX_AGE })
  checkSafe(policy)
  const prefix = '/*'.repeat(depthOf(scope.prefix))
  return { path: mapping.path, pattern: new PathPattern(prefix + withLeadingSlash(mapping.path)), policy }
}
