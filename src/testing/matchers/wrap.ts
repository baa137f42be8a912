import type { MockMessage, MvcResult } from '../result.js'

/** Turns a check into what the caller's assertion methods return. */
export type Wrap<R, M = MockMessage> = (check: (message: M) => void | Promise<void>) => R

/** Checks the response of an `MvcResult`, or else the request or response that it is given. */
export type MessageMatcher<M = MockMessage> = (subject: MvcResult | M) => void | Promise<void>

export function onMessage<M extends MockMessage>(
  check: (message: M) => void | Promise<void>,
): MessageMatcher<M> {
  return (subject) => check('contentAsString' in subject ? subject : (subject.response as MockMessage as M))
}

/** Fills the `%s` and `%d` of an expression. Without arguments, a `%` is itself. */
export function formatExpression(expression: string, args: readonly unknown[]): string {
  if (args.length === 0) return expression
  let next = 0
  const filled = expression.replace(/%(?:(\d+)\$)?[sd]|%%/g, (found, position?: string) => {
    if (found === '%%') return '%'
    const at = position ? Number(position) - 1 : next++
    if (at >= args.length) throw new TypeError(`${expression} has more placeholders than arguments`)
    return String(args[at])
  })
  if (filled === expression) throw new TypeError(`${expression} has no %s or %d for its arguments`)
  return filled
}
