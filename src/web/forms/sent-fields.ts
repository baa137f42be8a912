import { rootOf, type Sent, type SentFields } from '../../binding/data-binder/markers.js'
import { propertyName, uncapitalize, type Plan } from '../../binding/data-binder/plan.js'
import type { Exchange } from '../../handler/exchange.js'

/** Browsers send these on their own, and forms often have properties of the same names. */
const UNBOUND_HEADERS = new Set(
  'accept authorization connection cookie from host origin priority range referer upgrade'.split(' '),
)

/** The parameters and files, and then the path variables and headers that they leave room for. */
export function sentFields({ incoming, variables }: Exchange, plan: Plan): SentFields {
  // In order of name, which puts `tags` before `tags[1]` and fixes the order of errors.
  const parameters = [...incoming.fields.toMap()].sort(([a], [b]) => (a < b ? -1 : 1))
  const fields: SentFields = new Map(
    parameters.map(([name, values]) => [name, values.length === 1 ? (values[0] as string) : values]),
  )
  for (const [name, files] of incoming.files) fields.set(name, files)

  const offer = (name: string, value: Sent | undefined): void => {
    if (value !== undefined && !fields.has(name)) fields.set(name, value)
  }
  const isDeclared = (name: string): boolean =>
    propertyName(plan, rootOf(name)) !== undefined ||
    propertyName(plan, rootOf(name.replace(/^[_!]/, ''))) !== undefined

  for (const [name, value] of Object.entries(variables))
    if (!plan.properties || isDeclared(name)) offer(name, value)
  if (!plan.properties) return fields
  const { rawHeaders } = incoming.raw
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const header = rawHeaders[at] as string
    const name = uncapitalize(header.replaceAll('-', ''))
    const key = header.toLowerCase()
    if (!UNBOUND_HEADERS.has(key) && isDeclared(name)) offer(name, incoming.headers.get(key))
  }
  return fields
}
