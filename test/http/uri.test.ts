import assert from 'node:assert/strict'
import { it } from 'node:test'
import fc from 'fast-check'
import { UriComponentsBuilder } from '../../index.js'
import { expandUri } from '../../src/http/uri/template.js'

const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((value) => !/^\.\.?$/.test(value))

it('keeps any value of a variable as text, wherever it stands', () => {
  fc.assert(
    fc.property(text, (value) => {
      const template = 'http://pets.example/a/{v}?q={v}#{v}'
      for (const uri of [
        expandUri(template, [{ v: value }]),
        UriComponentsBuilder.fromUriString(template).build(value, value, value),
      ]) {
        const url = new URL(uri)
        assert.deepEqual(url.pathname.split('/').map(decodeURIComponent), ['', 'a', value])
        assert.deepEqual([...url.searchParams], [['q', value]])
        assert.equal(decodeURIComponent(url.hash.slice(1)), value)
      }
    }),
  )
})

it('keeps any query value and segment as text', () => {
  fc.assert(
    fc.property(text, (value) => {
      const url = new URL(
        UriComponentsBuilder.fromUri('http://pets.example')
          .pathSegment(value)
          .queryParam('q', value)
          .toUriString(),
      )
      assert.deepEqual([...url.searchParams], [['q', value]])
      assert.deepEqual(url.pathname.split('/').map(decodeURIComponent), ['', value])
    }),
  )
})

it('expands patterns, and names a variable that has no value', () => {
  assert.equal(expandUri('/by/{id:\\d{1,3}}/{*rest}', [7, '/a b/c']), '/by/7/a%20b/c')
  assert.equal(expandUri('/tree/{*rest}', ['']), '/tree')
  assert.throws(() => expandUri('/{a}/{b}', [1]), /\{b\} has no value/)
})

it('never lets a path turn into a host', () => {
  assert.equal(UriComponentsBuilder.fromPath('/{a}/{b}').build('', 'pets.example'), '/pets.example')
})
