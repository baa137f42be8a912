import type { Method } from '../../handler/handler-method.js'
import type { Incoming } from '../../handler/incoming.js'
import { PatternIndex } from '../../mapping/pattern-index.js'
import type { PathPattern } from '../../mapping/pattern.js'
import { endOfPath, parseRequestPath } from '../../mapping/request-path.js'
import { checkSafe, combine, type Policy } from './policy.js'

/** One entry of the `cors` option. */
export interface Rule {
  readonly path: string
  /** With a wildcard for each segment of the prefix. */
  readonly pattern: PathPattern
  readonly policy: Policy
}

/** The registry of each registration that uses CORS, by its scope. */
export const corsRegistries = new WeakMap<object, CorsRegistry>()

/** The global rules of one registration, and what its handlers add to them. */
export class CorsRegistry {
  readonly #index = new PatternIndex<Rule>()
  /** For each decorated method: its policy under each rule, and under none. */
  readonly #declared = new Map<Method, Map<Rule | undefined, Policy>>()

  constructor(private readonly rules: readonly Rule[]) {
    for (const rule of rules) this.#index.add(rule.pattern, rule)
  }

  /** Throws when the policy is unsafe, alone or under a rule that it may meet. */
  declare(method: Method, own: Policy): void {
    const policies = new Map<Rule | undefined, Policy>()
    for (const rule of this.rulesFor(method)) {
      const policy = rule ? combine(rule.policy, own) : own
      checkSafe(policy, rule && `, together with the cors option for ${rule.path}`)
      policies.set(rule, policy)
    }
    this.#declared.set(method, policies)
  }

  isDeclared(method: Method): boolean {
    return this.#declared.has(method)
  }

  mayCover(method: Method): boolean {
    return this.isDeclared(method) || this.rulesFor(method).some(Boolean)
  }

  /** `method` is absent when no mapping takes the request. */
  policyFor(incoming: Incoming, method?: Method): Policy | undefined {
    const rule = this.rules.length > 0 ? this.ruleFor(incoming) : undefined
    return (method && this.#declared.get(method)?.get(rule)) ?? rule?.policy
  }

  private ruleFor({ path, raw }: Incoming): Rule | undefined {
    const url = raw.url as string
    const segments = (path ?? parseRequestPath(url.slice(0, endOfPath(url))))?.segments
    return segments && this.rules.find(({ pattern }) => pattern.match(segments))
  }

  /** The rules that may be the first to match a path of `method`, with `undefined` where none may. */
  private rulesFor({ context }: Method): (Rule | undefined)[] {
    return (context.patterns ?? []).flatMap((pattern) => {
      const literal = pattern.segments.map(({ text }) => text)
      if (pattern.isLiteral) return [this.rules.find((rule) => rule.pattern.match(literal))]
      const near = this.#index.overlapping(pattern)
      const rules = this.rules.filter((rule) => near.includes(rule))
      const last = rules.findIndex((rule) => covers(rule.pattern, pattern))
      return last === -1 ? [...rules, undefined] : rules.slice(0, last + 1)
    })
  }
}

/** True when `outer` plainly matches every path that `inner` does. */
function covers(outer: PathPattern, inner: PathPattern): boolean {
  const [outerTexts, innerTexts] = [outer.text.split('/'), inner.text.split('/')]
  for (const [index, segment] of outer.segments.entries()) {
    const other = inner.segments[index]
    if (segment.kind === 'rest') return index === outer.segments.length - 1
    if (other === undefined || other.kind === 'rest') return false
    const text = outerTexts[index + 1] as string
    const takesAll = /^(?:\*|\{\w+\})$/.test(text) && !other.matches('', {})
    const takesIt = other.kind === 'literal' && segment.matches(other.text, {})
    if (!takesAll && !takesIt && text !== innerTexts[index + 1]) return false
  }
  return outer.segments.length === inner.segments.length
}
