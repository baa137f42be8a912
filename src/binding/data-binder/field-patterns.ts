import { PLAIN, propertyName, type Plan } from './plan.js'
import { formatPath, type Step } from './property-path.js'
import type { WebDataBinder } from './web-data-binder.js'

export function isAllowed(binder: WebDataBinder, steps: readonly Step[], plan: Plan): boolean {
  const { allowedFields, disallowedFields } = binder
  if (allowedFields.length === 0 && disallowedFields.length === 0) return true
  const field = formatPath(steps)
  if (allowedFields.length > 0 && !allowedFields.some((pattern) => matches(pattern, field))) return false
  const spell = endsInPlain(steps, plan) ? (path: string) => dotted(canonical(path)) : canonical
  const spelled = spell(field)
  return !disallowedFields.some((pattern) => matches(spell(pattern), spelled))
}

/** `Lines[00]` is `lines[0]`. */
function canonical(path: string): string {
  return path.toLowerCase().replace(/(?<=[[.])0+(?=\d)/g, '')
}

/** In a plain object, `address[zip]` is `address.zip`. */
function dotted(path: string): string {
  return path.replace(/\[['"]?/g, '.').replace(/['"]?\]/g, '')
}

function endsInPlain(steps: readonly Step[], root: Plan): boolean {
  let plan: Plan | undefined = root
  for (const { text, isKey } of steps) {
    if (plan === undefined || plan === PLAIN) break
    plan = isKey ? plan.element : plan.properties?.get(propertyName(plan, text) ?? text)
  }
  return plan === PLAIN
}

/** Places each fixed part once, so that no field makes it backtrack. */
function matches(pattern: string, field: string): boolean {
  const [first = '', ...parts] = pattern.replace(/\[(['"])(.*?)\1\]/g, '[$2]').split('*')
  const last = parts.pop()
  if (last === undefined) return field === first
  if (!field.startsWith(first)) return false
  let at = first.length
  for (const part of parts) {
    const found = field.indexOf(part, at)
    if (found === -1) return false
    at = found + part.length
  }
  return field.length - last.length >= at && field.endsWith(last)
}
