import { isThenable, toArray, type MaybePromise } from '../../support/values.js'
import { childOf } from '../value-at.js'
import type { ConstraintUse, Verdict } from './constraint.js'

export const MAX_ERRORS = 1000

export interface Violation {
  readonly use: ConstraintUse
  readonly value: unknown
  readonly template: string
  /** Grows on the way out, so that valid values cost no path. */
  path: string
  readonly pending?: Promise<Verdict>
}

export type Found = Violation[] | undefined

/** Adds the faults of `value` to `found`, which is made at the first one. */
export type Check = (value: unknown, found: Found) => Found

export function joinPath(head: string, tail: string): string {
  return head === '' || tail === '' || tail.startsWith('[') ? head + tail : `${head}.${tail}`
}

export function prefix(found: Violation[], from: number, step: string): void {
  for (const violation of found.slice(from)) violation.path = joinPath(step, violation.path)
}

export function record(
  found: Found = [],
  use: ConstraintUse,
  value: unknown,
  path: string,
  verdict: Verdict | PromiseLike<Verdict>,
): Found {
  // The last one is a sure fault, so dropping more can't let the value pass.
  if (found.length >= MAX_ERRORS && !found.at(-1)?.pending) return found
  const violation = { use, value, path, template: use.attributes.message ?? use.rule.message }
  if (isThenable(verdict)) {
    const pending = Promise.resolve(verdict)
    // A later constraint may throw before this one is awaited.
    pending.catch(() => {})
    found.push({ ...violation, pending })
  } else for (const fault of faultsOf(violation, verdict)) found.push(fault)
  return found
}

function faultsOf({ use, value, path, template }: Violation, verdict: Verdict): Violation[] {
  if (verdict === true) return []
  return toArray<Exclude<Verdict, boolean | readonly unknown[]>>(verdict || {}).map(
    ({ property = '', message = template }) => ({
      use,
      template: message,
      path: joinPath(path, property),
      value: property ? childOf(value, property) : value,
    }),
  )
}

export function settle(found: Violation[]): MaybePromise<Violation[]> {
  if (!found.some(({ pending }) => pending !== undefined)) return found
  const settled = found.map(async (each) => (each.pending ? faultsOf(each, await each.pending) : [each]))
  return Promise.all(settled).then((faults) => faults.flat().slice(0, MAX_ERRORS))
}
