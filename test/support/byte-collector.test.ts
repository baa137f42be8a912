import assert from 'node:assert/strict'
import { it } from 'node:test'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { ByteCollector } from '../../src/support/byte-collector.js'

it('gives back the bytes in order, once, however they were cut', () => {
  const cuts = fc.array(fc.uint8Array({ maxLength: 4 }), { maxLength: 300, size: 'max' })
  fc.assert(
    fc.property(cuts, (chunks) => {
      const collector = new ByteCollector()
      for (const chunk of chunks) collector.add(Buffer.from(chunk))
      assert.deepEqual(collector.take(), Buffer.concat(chunks))
      assert.equal(collector.take().length, 0)
    }),
  )
})

it('lets go of all but the last few of many tiny chunks', async () => {
  const collector = new ByteCollector()
  const added = Array.from({ length: 1000 }, () => {
    const chunk = Buffer.from('x')
    collector.add(chunk)
    return new WeakRef(chunk)
  })
  await nextTurn()
  setFlagsFromString('--expose-gc')
  runInNewContext('gc()')
  assert.ok(added.filter((chunk) => chunk.deref()).length < 100)
  assert.equal(String(collector.take()), 'x'.repeat(1000))
})
