import assert from 'node:assert/strict'
import { mock, test } from 'node:test'
import { MAX_CACHE_ENTRIES, MAX_CACHE_KEY_LENGTH, memoize } from '../../src/http/bounded-cache.js'

function computations(keys: string[]): number {
  const compute = mock.fn((_key: string) => undefined)
  keys.forEach(memoize(compute))
  return compute.mock.callCount()
}

test('computes a key once, even when the result is undefined', () => {
  assert.equal(computations(['a', 'b', 'a', 'b']), 2)
})

test('does not keep a long key', () => {
  const longest = 'x'.repeat(MAX_CACHE_KEY_LENGTH)
  assert.equal(computations([longest, longest]), 1)
  assert.equal(computations([`${longest}x`, `${longest}x`]), 2)
})

test('forgets old keys when full', () => {
  const keys = Array.from({ length: MAX_CACHE_ENTRIES }, (_, index) => String(index))
  assert.equal(computations([...keys, '0']), MAX_CACHE_ENTRIES)
  assert.equal(computations([...keys, 'one more', '0']), MAX_CACHE_ENTRIES + 2)
})
