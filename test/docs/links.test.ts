import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { brokenLinks } from './links.js'
import { readManual } from './pages.js'

describe("the manual's links", () => {
  it('lead to files and headings that exist', () => {
    assert.deepEqual(readManual().flatMap(brokenLinks), [])
  })

  it('would fail over a missing file, heading or image', () => {
    const text = [
      '[a](options.md#limits) [b](../LICENSE) [c](https://example.com/gone) `[d](code.md)`',
      '[e](gone.md) [`f`](options.md#gone) <img src="gone.png">',
    ].join('\n')
    assert.deepEqual(brokenLinks({ path: 'docs/page.md', text }), [
      'docs/page.md -> docs/gone.md',
      'docs/page.md -> docs/options.md#gone',
      'docs/page.md -> docs/gone.png',
    ])
  })
})
