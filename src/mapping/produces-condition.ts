import { parseAccept } from '../http/accept.js'
import {
  ALL,
  compareSpecificity,
  compatibleMime,
  formatMime,
  includesMime,
  sameMime,
  type Mime,
} from '../http/mime.js'
import { parametersAgree, type MediaExpression } from './media-expression.js'

const NO_CONDITION: readonly MediaExpression[] = []
const ANYTHING: readonly MediaExpression[] = [{ mime: ALL, negated: false }]

/** `undefined` for a malformed header. */
export function acceptedTypes(accept: string | undefined): readonly Mime[] | undefined {
  try {
    return parseAccept(accept)
  } catch {
    return undefined
  }
}

/** The expressions that the request's Accept meets, or `undefined` when it is refused. */
export function matchProduces(
  declared: readonly MediaExpression[],
  accept: string | undefined,
): readonly MediaExpression[] | undefined {
  if (declared.length === 0) return NO_CONDITION
  const accepted = acceptedTypes(accept)
  if (accepted === undefined) return undefined
  const met = declared.filter(
    ({ mime, negated }) =>
      accepted.some((wanted) => compatibleMime(mime, wanted) && parametersAgree(mime, wanted)) !== negated,
  )
  if (met.length > 0) return met.length === declared.length ? declared : met
  return accepted.some((wanted) => sameMime(wanted, ALL)) ? NO_CONDITION : undefined
}

/** The client's most wanted type decides: first by who names it exactly, then by who falls within it. */
export function compareProduces(
  a: readonly MediaExpression[],
  b: readonly MediaExpression[],
  accept: string | undefined,
): number {
  if (a.length === 0 && b.length === 0) return 0
  const left = a.length > 0 ? a : ANYTHING
  const right = b.length > 0 ? b : ANYTHING
  for (const wanted of acceptedTypes(accept) ?? []) {
    const order =
      compareOffers(left, right, wanted, sameMime) || compareOffers(left, right, wanted, includesMime)
    if (order !== 0) return order
  }
  return 0
}

function compareOffers(
  a: readonly MediaExpression[],
  b: readonly MediaExpression[],
  wanted: Mime,
  serves: (wanted: Mime, offered: Mime) => boolean,
): number {
  const inA = a.findIndex(({ mime }) => serves(wanted, mime))
  const inB = b.findIndex(({ mime }) => serves(wanted, mime))
  const [left, right] = [a[inA]?.mime, b[inB]?.mime]
  if (inA !== inB || left === undefined || right === undefined) return inB - inA
  return compareSpecificity(left, right) || compareAlphabetically(left, right)
}

function compareAlphabetically(a: Mime, b: Mime): number {
  const order = (x: string, y: string): number => Number(x > y) - Number(x < y)
  return (
    order(a.type, b.type) ||
    order(a.subtype, b.subtype) ||
    a.parameters.size - b.parameters.size ||
    order(formatMime(a).toLowerCase(), formatMime(b).toLowerCase())
  )
}
