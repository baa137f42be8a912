import { setImmediate as nextTurn } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

/** How many of the objects something still holds, after a full collection. */
export async function countHeld(references: readonly WeakRef<object>[]): Promise<number> {
  // A WeakRef keeps its target until the turn ends.
  await nextTurn()
  setFlagsFromString('--expose-gc')
  runInNewContext('gc()')
  return references.filter((reference) => reference.deref()).length
}
