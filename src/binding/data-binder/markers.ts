import type { MultipartFile } from '../../http/multipart-file.js'
import type { Text } from '../conversion.js'
import { PLAIN, type Plan } from './plan.js'

/** Stands for a field that was on the form but sent nothing, like an unticked checkbox. */
export const CLEARED = Symbol('cleared')

export type Sent = Text | readonly MultipartFile[] | typeof CLEARED

/** What a request sent, by field, in the order that it is bound. */
export type SentFields = Map<string, Sent>

/** Lets `!name`, `_name` and `name[]`, in that order, stand in for a `name` that was not sent. */
export function resolveMarkers(fields: SentFields, plan: Plan): void {
  function standIn(
    isMarked: (name: string) => boolean,
    resolve: (name: string, sent: Sent) => [string, Sent],
  ) {
    for (const [marked, sent] of [...fields].filter(([name]) => isMarked(name))) {
      fields.delete(marked)
      const [name, value] = resolve(marked, sent)
      if (!fields.has(name)) fields.set(name, value)
    }
  }

  standIn(
    (name) => name.startsWith('!'),
    (name, sent) => [name.slice(1), sent],
  )
  // Without a type there is no empty value to give, and `_id` may as well be a property.
  standIn(
    (name) => name.startsWith('_') && plan !== PLAIN && !plan.properties?.has(rootOf(name)),
    (name) => [name.slice(1), CLEARED],
  )
  standIn(
    (name) => name.endsWith('[]'),
    (name, sent) => [name.slice(0, -2), plan === PLAIN && typeof sent === 'string' ? [sent] : sent],
  )
}

/** The first property of a path. */
export function rootOf(path: string): string {
  const end = path.search(/[.[]/)
  return end === -1 ? path : path.slice(0, end)
}
