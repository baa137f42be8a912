import type { Container } from '../../context/container.js'
import type { Definition } from '../../context/definition.js'
import type { Made } from '../../context/factory.js'
import { callbackKeysOf } from '../../context/lifecycle.js'
import { Controller } from '../../handler/decorators.js'
import type { Exchange } from '../../handler/exchange.js'
import { RequestState } from '../../handler/request-state.js'
import type { Setup } from '../../handler/setup.js'
import type { Stage } from '../../handler/stages.js'
import { annotationsOf } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { classOf, toError, type Class } from '../../support/values.js'
import { planOf, registerSessionClass, sessionOf, useSessions } from '../sessions/access.js'

const failures = new RequestState<Error>()
/** What the container injected, which is no part of a bean's stored state. */
const injected = new WeakSet<object>()

function remember(made: Made): object {
  for (const value of made.injected) if (Object(value) === value) injected.add(value as object)
  return made.bean
}

/** A proxy can't wait for a store, so the session is loaded first. A failure waits for whoever uses it. */
const preload: Stage = {
  before(exchange) {
    const session = sessionOf(exchange, false)
    if (!(session instanceof Promise)) return undefined
    return session.then(
      () => undefined,
      (error: unknown) => void failures.set(exchange.request.raw, toError(error)),
    )
  },
}

export function installSessionScope(container: Container, setup: Setup): void {
  useSessions(setup)
  for (const definition of container.registry.definitions.filter(({ scope }) => scope === 'session')) {
    const type = definition.types.find((each) => typeof each === 'function')
    if (type === undefined) continue
    registerSessionClass(setup, type, {
      create: () => remember(container.createScoped(definition)),
      omit: (_, value) => injected.has(value as object),
    })
    setup.defer(async () => checkStorable(definition, type, planOf(setup).settings.store !== undefined))
  }
  let users: ReturnType<Container['sessionUsers']> | undefined
  setup.stages.push({
    phase: 'context',
    create({ bean }) {
      users ??= container.sessionUsers()
      // What is neither a controller nor injected, such as advice or an interceptor, may serve any request.
      const isShared = users.roots.some((root) => !annotationsOf(classOf(root)).has(Controller))
      return isShared || users.all.includes(bean) ? preload : undefined
    },
  })
}

function checkStorable({ label }: Definition, type: Class, isSerialised: boolean): void {
  if (callbackKeysOf(type).destroy.length > 0) {
    const description = "its @PreDestroy would never run, since a store doesn't tell when a session ends."
    throw new Problem('SPRING_BAD_SCOPE', description, 'Keep what must be released in a singleton.', label)
  }
  for (
    let each = type;
    isSerialised && typeof each === 'function';
    each = Object.getPrototypeOf(each) as Class
  ) {
    const [, field] = /\bthis\.(#[\w$]+)(?![\w$(])/.exec(Function.prototype.toString.call(each)) ?? []
    if (field === undefined) continue
    const description = `its field ${field} can't be written to the session store.`
    throw new Problem('SPRING_BAD_SCOPE', description, "Use TypeScript's private for it.", label)
  }
}

export function sessionBean(exchange: Exchange, definition: Definition, create: () => Made): object {
  const failure = failures.get(exchange.request.raw)
  if (failure) throw failure
  const session = sessionOf(exchange, true)
  if (session instanceof Promise) {
    session.catch(() => {})
    const description = 'it was used before the session had come from its store.'
    const fix = 'Inject it into the controller, or give the handler an HttpSession parameter.'
    throw new Problem('SPRING_BAD_SCOPE', description, fix, definition.label)
  }
  const key = `scopedTarget.${definition.name}`
  const bean = session.getAttribute<object>(key) ?? remember(create())
  session.setAttribute(key, bean)
  return bean
}
