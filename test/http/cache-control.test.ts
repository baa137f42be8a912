import assert from 'node:assert/strict'
import { test } from 'node:test'
import { CacheControl } from '../../src/http/index.js'

test("writes directives in Spring's order, in whole seconds", () => {
  const control = CacheControl.maxAge(1500)
    .immutable()
    .staleIfError(2000)
    .staleWhileRevalidate(3000)
    .sMaxAge(0)
    .proxyRevalidate()
    .cachePublic()
    .noTransform()
    .mustRevalidate()
  assert.equal(
    control.headerValue,
    'max-age=1, must-revalidate, no-transform, public, proxy-revalidate, s-maxage=0, stale-if-error=2, stale-while-revalidate=3, immutable',
  )
  assert.equal(
    CacheControl.noStore().cachePrivate().mustUnderstand().headerValue,
    'no-store, must-understand, private',
  )
  assert.equal(CacheControl.empty().headerValue, undefined)
})

test('refuses contradictions and impossible durations', () => {
  assert.throws(() => CacheControl.empty().cachePrivate().cachePublic(), /not both/)
  assert.throws(() => CacheControl.noCache().mustUnderstand(), /needs no-store/)
  for (const age of [-1, NaN, Infinity]) assert.throws(() => CacheControl.maxAge(age), RangeError)
})
