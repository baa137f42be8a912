import assert from 'node:assert/strict'
import { test } from 'node:test'
import { limitAccept, parseAccept, parseContentType } from '../../src/http/accept.js'
import { ALL, formatMime, InvalidMediaTypeException } from '../../src/http/mime.js'

const order = (header: string) => parseAccept(header).map(formatMime).join(' ')

test('an absent or empty header accepts everything', () => {
  for (const header of [undefined, '', ' ', ',']) assert.deepEqual(parseAccept(header), [ALL])
})

test('sorts by quality, then by wildcards', () => {
  assert.equal(order('*/*,a/*,a/*+j,a/b;q=0,c/d'), 'c/d a/* a/*+j */* a/b')
})

test('parameters rank only neighbours of the same type', () => {
  assert.equal(order('a/b,a/b;x=1'), 'a/b;x=1 a/b')
  assert.equal(order('a/b,a/c;x=1'), 'a/b a/c;x=1')
  assert.equal(order('a/b,c/d,a/b;x=1'), 'a/b c/d a/b;x=1')
})

test('a written q=1 counts as a parameter', () => {
  assert.equal(order('a/b;x=1,a/b;y=1;q=1'), 'a/b;y=1 a/b;x=1')
})

test('skips empty entries and keeps quoted commas', () => {
  assert.equal(order(' , a/b;x="1,2",,c/d;'), 'a/b;x="1,2" c/d')
})

test('refuses one bad entry, or too many', () => {
  assert.throws(() => parseAccept('a/b, json'), InvalidMediaTypeException)
  assert.equal(parseAccept(limitAccept('a/b,'.repeat(50), 50)).length, 50)
  assert.throws(() => parseAccept(limitAccept('a/b,'.repeat(51), 50)), /more than 50/)
})

test('parses a header once', () => {
  assert.equal(parseAccept('a/b, c/d'), parseAccept('a/b, c/d'))
  assert.equal(parseContentType('a/b'), parseContentType('a/b'))
})
