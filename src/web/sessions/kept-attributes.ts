import type { Exchange } from '../../handler/exchange.js'
import type { Method } from '../../handler/handler-method.js'
import type { ArgumentWrapper, Setup } from '../../handler/setup.js'
import type { Stage } from '../../handler/stages.js'
import { annotationsOf } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { andThen, classOf, toArray, type Class } from '../../support/values.js'
import { ModelAttribute } from '../forms/model-attribute.js'
import { currentModelAndView, modelOf } from '../views/state.js'
import { loadedSession, planOf, sessionOf, useSessions } from './access.js'
import { statusOf } from './arguments.js'
import { SessionAttributes } from './decorators.js'
import { KEPT_PREFIX } from './request-session.js'

interface Kept {
  readonly names: readonly string[]
  readonly types: readonly Class[]
}

const CLASSES = {
  expected: 'a class or an array of classes',
  test: (value: unknown) => toArray(value).every((each) => typeof each === 'function'),
}

function keptBy({ beanType }: Method): Kept | undefined {
  const given = annotationsOf(beanType).get(SessionAttributes)
  return given && { names: [...toArray(given.names), ...toArray(given.value)], types: toArray(given.types) }
}

/** Loads the session of a controller that has `@SessionAttributes`. */
export function loadingStage(method: Method, setup: Setup): Stage | undefined {
  const kept = keptBy(method)
  if (!kept) return undefined
  setup.report.attempt(method.beanType.name, () => {
    const given = annotationsOf(method.beanType).get(SessionAttributes) ?? {}
    checkAttributes(given, { names: is.strings, value: is.strings, types: CLASSES })
    if (kept.names.length + kept.types.length === 0)
      throw new Problem(
        'SPRING_BAD_ATTRIBUTE',
        '@SessionAttributes names nothing.',
        "Write @SessionAttributes('order').",
      )
    planOf(setup).types.push(...kept.types)
  })
  useSessions(setup)
  return { before: (exchange) => andThen(sessionOf(exchange, false), () => {}) }
}

/** Moves attributes from the session to the model and back, inside the interceptors, which may change either. */
export function keepingStage(method: Method): Stage | undefined {
  const kept = keptBy(method)
  if (!kept) return undefined
  // Names that were kept for their type are listed in the session, where any process finds them.
  const listName = KEPT_PREFIX + method.beanType.name
  const listed = (exchange: Exchange): string[] => loadedSession(exchange)?.getAttribute(listName) ?? []
  const declared = [
    ...kept.names,
    ...method.methodParameters.flatMap((each) => (isKept(each, kept) ? (each.modelName as string) : [])),
  ]
  const unsaved = new WeakSet<Exchange>()

  const save = (exchange: Exchange): void => {
    if (!unsaved.delete(exchange)) return
    if (statusOf(exchange).isComplete()) {
      for (const name of [...declared, ...listed(exchange), listName])
        loadedSession(exchange)?.removeAttribute(name)
      return
    }
    const known = [...kept.names, ...listed(exchange)]
    for (const [name, value] of [...modelOf(exchange), ...(currentModelAndView(exchange)?.model ?? [])]) {
      if (value === undefined || value === null) continue
      if (!known.includes(name)) {
        if (!kept.types.includes(classOf(value))) continue
        known.push(name)
        loadedSession(exchange, true).setAttribute(listName, [...listed(exchange), name])
      }
      loadedSession(exchange, true).setAttribute(name, value)
    }
  }

  return {
    before(exchange) {
      const model = modelOf(exchange)
      for (const name of [...declared, ...listed(exchange)]) {
        const value = loadedSession(exchange)?.getAttribute(name)
        if (value !== undefined && !model.has(name)) model.set(name, value)
      }
      unsaved.add(exchange)
      // A body is sent, and the session stored with it, before `after` runs.
      const { reply } = exchange
      const send = reply.send.bind(reply)
      reply.send = (payload) => {
        if (exchange.error === undefined && !(payload instanceof Error)) save(exchange)
        return send(payload)
      }
    },
    after(exchange) {
      save(exchange)
      // A page that shows one client's state is not for any cache.
      const { reply } = exchange
      if (!exchange.isAnswered && !reply.hasHeader('cache-control')) reply.header('cache-control', 'no-store')
    },
  }
}

function isKept({ modelName, resolvedType: type }: Method['methodParameters'][number], kept: Kept): boolean {
  if (modelName === undefined) return false
  return kept.names.includes(modelName) || (type?.kind === 'object' && kept.types.includes(type.class))
}

/** A form object that should have been kept is never made anew, which would lose the earlier steps unseen. */
export const expectKept: ArgumentWrapper = (getter, parameter) => {
  const { method, modelName: name = '' } = parameter
  const kept = method.context.patterns && keptBy(method)
  if (!kept || !isKept(parameter, kept) || !parameter.hasParameterAnnotation(ModelAttribute)) return getter
  return (exchange) => {
    if (!modelOf(exchange).has(name)) throw new Error(`Expected session attribute '${name}'`)
    return getter(exchange)
  }
}
