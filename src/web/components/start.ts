import { inspect } from 'node:util'
import type { FastifyInstance } from 'fastify'
import { Container } from '../../context/container.js'
import { Component } from '../../context/decorators.js'
import { readyDefinition } from '../../context/definition.js'
import type { ScopeLookup } from '../../context/factory.js'
import { loadEnvironment } from '../../context/load-environment.js'
import { Registry } from '../../context/registry.js'
import { scanFolder } from '../../context/scan.js'
import { checkController } from '../../handler/controllers.js'
import { Controller, ControllerAdvice } from '../../handler/decorators.js'
import { ownAnnotationsOf } from '../../metadata/reflection.js'
import { Problem, type Report } from '../../support/problem.js'
import { classOf, isPlainObject, toArray, type Class } from '../../support/values.js'
import type { LocaleOptions } from '../locale/feature.js'
import { LocaleResolver, ThemeResolver } from '../locale/index.js'
import { createMessageSource, MessageSource } from '../locale/message-source.js'
import { publishContext } from './application-context.js'
import type { ComponentOptions } from './options.js'
import { currentExchange } from './request-context.js'
import { inactive, requestBean } from './request-scope.js'
import { sessionBean } from './session-scope.js'

type Options = ComponentOptions & LocaleOptions

const inScope: ScopeLookup = (definition, create) => {
  const exchange = currentExchange()
  if (!exchange)
    throw inactive(definition, `it is ${definition.scope}-scoped, and was used outside a request.`)
  return (definition.scope === 'request' ? requestBean : sessionBean)(exchange, definition, create)
}

/** A container with every bean defined and none made. It closes with the server. */
export async function createContainer(
  scope: FastifyInstance,
  options: Options,
  report: Report,
): Promise<Container> {
  const { properties, profiles, overrides = {} } = options
  const sources = { properties, profiles, overrides: overrides.properties, variables: process.env }
  const environment = await orStop(loadEnvironment(sources), report)
  const scanned: Class[] = []
  for (const folder of toArray(options.scan))
    scanned.push(...(await orStop(scanFolder(folder, isScanned, scope.initialConfig.pluginTimeout), report)))

  const registry = new Registry(environment, report, options.container)
  const listed = (name: 'components' | 'controllers', check: (entry: unknown) => object): object[] =>
    (options[name] ?? []).flatMap((entry, at) => report.attempt(`${name}[${at}]`, () => [check(entry)]) ?? [])
  const entries = [
    ...listed('components', checkComponent),
    ...listed('controllers', checkController),
    ...scanned,
  ]
  for (const entry of new Set(entries)) {
    const type = typeof entry === 'function' ? (entry as Class) : classOf(entry)
    report.attempt(type.name, () => registry.add(entry, ownAnnotationsOf(type).get(Controller)))
  }
  for (const [key, bean] of overrides.beans ?? []) registry.override(key, bean)
  registry.fallbacks.push(readyDefinition(MessageSource, () => createMessageSource(options)))
  const { localeResolver, themeResolver } = options
  if (localeResolver) registry.fallbacks.push(readyDefinition(LocaleResolver, () => localeResolver))
  if (themeResolver) registry.fallbacks.push(readyDefinition(ThemeResolver, () => themeResolver))

  const container = new Container(registry, report, inScope, (err) =>
    scope.log.error({ err }, '@PreDestroy failed'),
  )
  scope.addHook('onClose', () => container.close())
  publishContext(scope, container)
  return container
}

/** Without its properties or its classes, an application would only show false problems. */
async function orStop<T>(loading: Promise<T>, report: Report): Promise<T> {
  try {
    return await loading
  } catch (error) {
    if (error instanceof Problem) {
      report.add(error)
      report.throwIfAny()
    }
    throw error
  }
}

function isScanned(type: Class): boolean {
  const annotations = ownAnnotationsOf(type)
  return [Component, Controller, ControllerAdvice].some((each) => annotations.has(each))
}

function checkComponent(entry: unknown): object {
  const isClass = typeof entry === 'function' && entry.prototype !== undefined
  const isInstance = typeof entry === 'object' && entry !== null && !Array.isArray(entry)
  if (isClass || (isInstance && !(entry instanceof Promise) && !(isPlainObject(entry) && 'provide' in entry)))
    return entry as object
  const fix =
    'List classes or instances, and make other beans with @Bean. An undefined entry often comes from an import cycle.'
  throw new Problem('SPRING_NOT_A_COMPONENT', `${inspect(entry, { depth: 0 })} is not a component.`, fix)
}
