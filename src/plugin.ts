import type { FastifyInstance, FastifyPluginAsync, RegisterOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { ConversionService } from './binding/conversion.js'
import { lookupIn, resolvePlaceholders } from './context/placeholders.js'
import { argumentResolvers } from './handler/arguments/resolvers.js'
import { readControllers } from './handler/controllers.js'
import { compileRecovery } from './handler/errors/recovery.js'
import { ResponseEntityExceptionHandler } from './handler/errors/response-entity-exception-handler.js'
import { returnValueHandlers } from './handler/responses/handlers.js'
import type { Setup } from './handler/setup.js'
import { jsonConverter } from './messages/json-converter.js'
import { Negotiator } from './messages/negotiation.js'
import { bytesConverter, textConverter } from './messages/plain-converters.js'
import { OPTIONS, type SpringMappingOptions } from './options.js'
import { addBodyParsers } from './routing/body-parsers.js'
import type { Registration } from './routing/endpoint.js'
import { endpointsOf } from './routing/endpoints.js'
import { setErrorHandler, setNotFoundHandler } from './routing/error-handlers.js'
import { prefixPattern } from './routing/route-url.js'
import { addRoutes } from './routing/routes.js'
import { Report } from './support/problem.js'
import { OPTION, shapeProblems } from './support/shape.js'

async function register(fastify: FastifyInstance, options: SpringMappingOptions): Promise<void> {
  const report = new Report()
  const mistakes = shapeProblems(options, OPTIONS, OPTION)
  for (const problem of mistakes) report.add(problem)
  // An unknown option can wait for the full report, but nothing can be built from a malformed one.
  if (mistakes.some(({ code }) => code === OPTION.invalid)) report.throwIfAny()
  const { prefix = '', logLevel, logSerializers } = options as RegisterOptions
  // Routes, parsers and the error handler go in a scope of their own, which leaves the host's alone.
  await fastify.register((scope) => mount(scope, options, report), {
    prefix: prefix.replace(/\/$/, ''),
    logLevel,
    logSerializers,
  })
}

async function mount(scope: FastifyInstance, options: SpringMappingOptions, report: Report): Promise<void> {
  const { errors = {} } = options
  const deferred: (() => Promise<void>)[] = []
  const setup = createSetup(scope, options, report, deferred)
  const { controllers, advice } = readControllers(options.controllers ?? [], report)
  const needsProblemAdvice =
    errors.problemDetails && !advice.some((bean) => bean instanceof ResponseEntityExceptionHandler)
  const recoveryFor = compileRecovery(
    needsProblemAdvice ? [...advice, new ResponseEntityExceptionHandler()] : advice,
    setup,
  )

  const { ignoreTrailingSlash, routerOptions } = scope.initialConfig
  const registration: Registration = {
    scope,
    prefix: prefixPattern(scope.prefix),
    pathMatch: {
      ...options.pathMatch,
      trailingSlash:
        options.pathMatch?.trailingSlash ?? (ignoreTrailingSlash || routerOptions?.ignoreTrailingSlash),
    },
    recover: recoveryFor(undefined),
    labels: [],
  }
  const endpoints = controllers.flatMap((controller) =>
    endpointsOf(controller, recoveryFor(controller), registration, setup),
  )
  for (const task of deferred) await task()

  addBodyParsers(scope)
  setErrorHandler(scope, setup.negotiator, errors.useHostHandler === true)
  if (errors.notFound)
    await scope.register(async (child) =>
      report.attempt(undefined, () => setNotFoundHandler(child, registration.recover)),
    )
  addRoutes(endpoints, registration, report)
}

function createSetup(
  scope: FastifyInstance,
  options: SpringMappingOptions,
  report: Report,
  deferred: (() => Promise<void>)[],
): Setup {
  const lookup = lookupIn(options.properties ?? {})
  const converters = [bytesConverter, textConverter, jsonConverter]
  return {
    scope,
    report,
    conversion: new ConversionService(),
    converters,
    negotiator: new Negotiator(converters),
    argumentResolvers: argumentResolvers([]),
    returnValueHandlers: returnValueHandlers([]),
    resolvePlaceholders: (text) => resolvePlaceholders(text, lookup),
    defer: (task) => void deferred.push(task),
  }
}

/**
 * Runs Spring MVC's annotated controllers on Fastify.
 * @example await app.register(springMapping, { controllers: [PetController], prefix: '/api' })
 */
export const springMapping: FastifyPluginAsync<SpringMappingOptions> = fastifyPlugin(register, {
  fastify: '5.x',
  name: 'fastify-spring-mapping',
})
