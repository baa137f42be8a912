import type { FastifyRequest } from 'fastify'
import { RequestState } from '../../handler/request-state.js'
import type { ArgumentResolver } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { andThen, isSubclass, type Class, type MaybePromise } from '../../support/values.js'
import { Principal } from './principal.js'

export interface PrincipalOptions {
  /** Gives `Principal` arguments their value. By default it is made from `request.user`. */
  readonly principal?: (request: FastifyRequest) => MaybePromise<Principal | null | undefined>
}

/** Set on a raw request, it is that request's principal. */
export const suppliedPrincipal = new RequestState<Principal>()

/** `name` comes last: in a token it is a display name, which two users may share. */
const IDENTIFIERS = ['sub', 'username', 'id', 'name']

export function principals({ principal: read = fromUser }: PrincipalOptions): ArgumentResolver {
  return (parameter) => {
    if (!isSubclass(parameter.parameterType, Principal)) return undefined
    const type = parameter.parameterType as Class
    const check = (found: unknown): unknown => {
      if (found === undefined || found === null) return undefined
      if (type === Principal ? typeof (found as Principal).name === 'string' : found instanceof type)
        return found
      throw new Problem(
        'SPRING_BAD_PRINCIPAL',
        `${String(parameter)} is a ${type.name}, and the signed-in user ${type === Principal ? 'has no name' : 'is not'}.`,
        'Make one in the option "principal": (request) => ...',
        String(parameter.method),
      )
    }
    return ({ request }) =>
      andThen<unknown, unknown>(suppliedPrincipal.get(request.raw) ?? read(request), check)
  }
}

function fromUser(request: FastifyRequest): Principal | undefined {
  const { user } = request as { user?: unknown }
  if (!user) return undefined
  if (user instanceof Principal) return user
  const fields = (typeof user === 'object' ? user : { id: user }) as Record<string, unknown>
  const id = IDENTIFIERS.map((key) => fields[key]).find(
    (value) => value !== '' && ['string', 'number', 'bigint'].includes(typeof value),
  ) as string | number | bigint | undefined
  return { ...(typeof user === 'object' && user), name: id?.toString() } as Principal
}
