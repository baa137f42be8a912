import assert from 'node:assert/strict'
import { it } from 'node:test'
import fc from 'fast-check'
import { ByteCollector } from '../../src/support/byte-collector.js'
import { countHeld } from '../garbage.js'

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
  assert.ok((await countHeld(added)) < 100)
  assert.equal(String(collector.take()), 'x'.repeat(1000))
})
