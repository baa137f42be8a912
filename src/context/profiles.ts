import { Problem } from '../support/problem.js'

/** Evaluates `dev`, `!dev`, `a & b`, `a | b` and brackets. `&` and `|` mix only with brackets. */
export function matchesProfiles(expression: string, active: readonly string[]): boolean {
  const tokens = (String(expression).match(/[!&|()]|[^!&|()\s]+/g) ?? []).values()
  let next = tokens.next().value

  function take(): string | undefined {
    const taken = next
    next = tokens.next().value
    return taken
  }

  function operand(): boolean {
    const token = take()
    if (token === '!') return !operand()
    if (token === '(') return group(')')
    return token === undefined || /[&|),]/.test(token) ? malformed(expression) : active.includes(token)
  }

  function group(end: string | undefined): boolean {
    const values = [operand()]
    const operator = next === '&' ? '&' : '|'
    while (next === operator && take()) values.push(operand())
    if (take() !== end) malformed(expression)
    return operator === '&' ? values.every(Boolean) : values.some(Boolean)
  }

  return group(undefined)
}

function malformed(expression: string): never {
  const fix = "Write names with !, & and |, and brackets where & meets |: 'cloud & (eu | !test)'"
  throw new Problem('SPRING_BAD_PROFILE', `"${expression}" is not a profile expression.`, fix)
}
