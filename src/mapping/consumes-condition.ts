import { parseContentType } from '../http/accept.js'
import { compareSpecificity, includesMime, type Mime } from '../http/mime.js'
import { parametersAgree, type MediaExpression } from './media-expression.js'
import type { RequestFacts } from './request-facts.js'

const NO_CONDITION: readonly MediaExpression[] = []

/** The expressions that the request's Content-Type meets, or `undefined` when it is refused. */
export function matchConsumes(
  declared: readonly MediaExpression[],
  bodyRequired: boolean,
  request: Pick<RequestFacts, 'contentType' | 'hasBody'>,
): readonly MediaExpression[] | undefined {
  if (declared.length === 0 || (!bodyRequired && !request.hasBody)) return NO_CONDITION
  let sent: Mime
  try {
    sent = parseContentType(request.contentType || 'application/octet-stream')
  } catch {
    return undefined
  }
  const met = declared.filter(
    ({ mime, negated }) => (includesMime(mime, sent) && parametersAgree(mime, sent)) !== negated,
  )
  return met.length > 0 ? met : undefined
}

/** The more specific type wins, and any type wins over none. */
export function compareConsumes([a]: readonly MediaExpression[], [b]: readonly MediaExpression[]): number {
  if (a && b) return compareSpecificity(a.mime, b.mime)
  return Number(b !== undefined) - Number(a !== undefined)
}
