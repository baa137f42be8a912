import { compileMethod } from '../handler/compile.js'
import type { Recover } from '../handler/errors/recovery.js'
import { describeMethod, Method } from '../handler/handler-method.js'
import type { Setup } from '../handler/setup.js'
import { compileStages } from '../handler/stages.js'
import { RequestMapping } from '../mapping/decorators.js'
import { buildMapping } from '../mapping/mapping.js'
import type { VersionCondition } from '../mapping/version-condition.js'
import { annotationsOf, methodsOf, type MethodInfo } from '../metadata/reflection.js'
import { Problem } from '../support/problem.js'
import { classOf } from '../support/values.js'
import { versionPolicies } from '../web/versioning/policy.js'
import type { Endpoint, Registration } from './endpoint.js'
import { routeOptionsOf } from '../handler/route-options.js'

/** Compiles each mapped method of a controller. Those with mistakes are reported and left out. */
export function endpointsOf(
  controller: object,
  recover: Recover,
  registration: Registration,
  setup: Setup,
): Endpoint[] {
  const type = classOf(controller)
  const shared = annotationsOf(type).all(RequestMapping)

  function compile(info: MethodInfo): Endpoint {
    const own = info.annotations.all(RequestMapping)
    if (own.length > 1 || shared.length > 1) {
      const description = `${own.length > 1 ? 'it' : 'its class'} has several mapping decorators, and Spring would use only the first.`
      throw new Problem(
        'SPRING_REPEATED_MAPPING',
        description,
        "Use one, with arrays: @RequestMapping({ path: ['/a', '/b'], method: ['GET', 'POST'] })",
      )
    }
    const mapping = buildMapping(shared[0] ?? {}, own[0] ?? {}, {
      prefix: registration.prefix,
      resolvePlaceholders: setup.resolvePlaceholders,
    })
    if (mapping.version) declareVersion(mapping.version, setup)
    const routeOptions = routeOptionsOf(type, info)
    const hasResponseSchema = routeOptions.schema?.response !== undefined
    const method = new Method(controller, info, {
      patterns: mapping.patterns,
      produces: mapping.produces,
      hasResponseSchema,
    })
    const serve = compileStages(method, compileMethod(method, setup), recover, setup.stages)
    return {
      mapping: { ...mapping, bodyRequired: method.needs.bodyRequired },
      method,
      serve,
      routeOptions,
      registration,
      labels: [],
    }
  }

  return methodsOf(type)
    .filter(({ annotations }) => annotations.has(RequestMapping))
    .flatMap((info) => setup.report.attempt(describeMethod(type, info), () => compile(info)) ?? [])
}

function declareVersion({ version }: VersionCondition, { scope }: Setup): void {
  const policy = versionPolicies.get(scope)
  if (policy) return policy.addMapped(version)
  throw new Problem(
    'SPRING_NO_API_VERSION',
    'its mapping has a version, but nothing says where a request names one.',
    "Set the option, as in apiVersion: { header: 'X-API-Version' }",
  )
}
