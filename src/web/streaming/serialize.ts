import type { Setup } from '../../handler/setup.js'
import { classOf } from '../../support/values.js'
import type { Chunk } from './pump.js'
import type { Item } from './sse-event.js'

/** Text and bytes as they are, and any other value through the application's converters. */
export function serializeItem({ data, mediaType }: Item, setup: Setup): Chunk {
  if (data instanceof Uint8Array || (typeof data === 'string' && mediaType === undefined)) return data
  if (data === undefined || data === null) return 'null'
  const plan = setup.negotiator.byContentType(classOf(data), mediaType ?? 'application/json')
  if (plan.kind !== 'write') throw plan.error()
  return plan.serialize(data)
}
