import { knownType } from '../../handler/arguments/named-value.js'
import { attributeResolver } from '../../handler/arguments/request.js'
import type { Exchange } from '../../handler/exchange.js'
import type { ArgumentResolver } from '../../handler/setup.js'
import { andThen, getOrCreate } from '../../support/values.js'
import { loadedSession, planOf, sessionOf, useSessions } from './access.js'
import { SessionAttribute } from './decorators.js'
import { HttpSession } from './http-session.js'
import { SessionStatus } from './session-status.js'

const statuses = new WeakMap<Exchange, SessionStatus>()

export function statusOf(exchange: Exchange): SessionStatus {
  return getOrCreate(statuses, exchange, () => new SessionStatus())
}

const loadedAttributes = attributeResolver(SessionAttribute, 'session', (exchange, name) =>
  loadedSession(exchange)?.getAttribute(name),
)

export const sessionAttributeArguments: ArgumentResolver = (parameter, setup) => {
  const read = loadedAttributes(parameter, setup)
  if (!read) return undefined
  useSessions(setup)
  const type = knownType(parameter, parameter.getParameterAnnotation(SessionAttribute) ?? {})
  if (type) planOf(setup).types.push(type)
  return (exchange) => andThen(sessionOf(exchange, false), () => read(exchange))
}

export const sessionObjects: ArgumentResolver = ({ parameterType }, setup) => {
  if (parameterType === SessionStatus) return statusOf
  if (parameterType !== HttpSession) return undefined
  useSessions(setup)
  return (exchange) => sessionOf(exchange, true)
}
