import type { FastifyInstance, RegisterOptions } from 'fastify'
import type { Container } from './context/container.js'
import { readControllers } from './handler/controllers.js'
import { createSetup } from './handler/create-setup.js'
import { compileRecovery } from './handler/errors/recovery.js'
import { ResponseEntityExceptionHandler } from './handler/errors/response-entity-exception-handler.js'
import { documentEndpoints } from './openapi/install.js'
import { OPTIONS, type SpringMappingOptions } from './options.js'
import { addBodyParsers } from './routing/body-parsers.js'
import type { Registration } from './routing/endpoint.js'
import { endpointsOf } from './routing/endpoints.js'
import { setErrorHandler, setNotFoundHandler } from './routing/error-handlers.js'
import { adaptToHttp2 } from './routing/http2.js'
import { prefixPattern } from './routing/route-url.js'
import { addRoutes } from './routing/routes.js'
import { Report } from './support/problem.js'
import { OPTION, shapeProblems } from './support/shape.js'
import { createContainer } from './web/components/start.js'
import { configure } from './web/configurer/configure.js'
import { FEATURES } from './web/features.js'

export async function register(fastify: FastifyInstance, options: SpringMappingOptions): Promise<void> {
  const report = new Report()
  const mistakes = shapeProblems(options, OPTIONS, OPTION)
  for (const problem of mistakes) report.add(problem)
  // An unknown option can wait for the full report, but nothing can be built from a malformed one.
  if (mistakes.some(({ code }) => code === OPTION.invalid)) report.throwIfAny()
  const { prefix = '', logLevel, logSerializers } = options as RegisterOptions
  // Routes, parsers and the error handler go in a scope of their own, which leaves the host's alone.
  await fastify.register((scope) => start(scope, options, report), {
    prefix: prefix.replace(/\/$/, ''),
    logLevel,
    logSerializers,
  })
}

async function start(scope: FastifyInstance, options: SpringMappingOptions, report: Report): Promise<void> {
  const context = await createContainer(scope, options, report)
  try {
    await context.start()
    await mount(scope, await configure(options, context), context, report)
  } catch (error) {
    // Nobody closes a server that never started, and an open pool would keep the process alive.
    await context.close()
    throw error
  }
}

async function mount(
  scope: FastifyInstance,
  options: SpringMappingOptions,
  context: Container,
  report: Report,
): Promise<void> {
  const { errors = {} } = options
  const deferred: (() => Promise<void>)[] = []
  const { controllers, advice } = readControllers(context, report)
  // Features add controllers of their own, which stay out of the OpenAPI document.
  const declared = new Set(controllers)
  const defer = (task: () => Promise<void>): void => void deferred.push(task)
  const setup = createSetup({ scope, report, context, controllers, advice, defer }, options)
  for (const feature of FEATURES) await report.attemptAsync(async () => feature.install(options, setup))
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
    limits: setup.limits,
    recover: recoveryFor(undefined),
    labels: [],
  }
  const endpoints = setup.controllers.flatMap((controller) =>
    endpointsOf(controller, recoveryFor(controller), registration, setup),
  )
  for (const task of deferred) await report.attemptAsync(task)
  await context.settle()
  const documented = endpoints.filter(({ method }) => declared.has(method.bean))
  const configOf = await documentEndpoints(documented, setup, options)

  adaptToHttp2(scope)
  addBodyParsers(scope)
  setErrorHandler(scope, setup.negotiator, errors.useHostHandler === true)
  if (errors.notFound)
    await scope.register(async (child) =>
      report.attempt(undefined, () => setNotFoundHandler(child, registration.recover)),
    )
  addRoutes(endpoints, registration, report, configOf)
}
