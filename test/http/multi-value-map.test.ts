import assert from 'node:assert/strict'
import { test } from 'node:test'
import { LinkedMultiValueMap, MultiValueMap } from '../../src/http/index.js'

test('keeps values in order under each key', () => {
  const map = new LinkedMultiValueMap()
  map.add('a', '1')
  map.addAll('a', ['2', '3'])
  map.addAll('empty', [])
  assert.deepEqual(
    [...map],
    [
      ['a', ['1', '2', '3']],
      ['empty', []],
    ],
  )
  assert.equal(map.getFirst('a'), '1')
  assert.equal(map.getFirst('b'), undefined)
  assert.deepEqual(map.toSingleValueMap(), new Map([['a', '1']]))
})

test('copies the lists of another map', () => {
  const source = new MultiValueMap([['a', ['1']]])
  const map = new MultiValueMap()
  map.addAll(source)
  map.addAll(map)
  assert.deepEqual(map.get('a'), ['1', '1'])
  assert.deepEqual(source.get('a'), ['1'])
})
