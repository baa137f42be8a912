import assert from 'node:assert/strict'
import { test } from 'node:test'
import { lookupIn, resolvePlaceholders } from '../../src/context/placeholders.js'

const resolve = (text: string, properties: object = {}): string =>
  resolvePlaceholders(text, lookupIn(properties))

test('properties may be flat, nested, or in any object', () => {
  assert.equal(resolve('${a.b}/${c.d.e}/${f}', { 'a.b': 0, c: { 'd.e': false }, f: [1, 2] }), '0/false/1,2')
  assert.equal(resolve('${PATH}', process.env), process.env.PATH)
  assert.equal(resolve('${a.b}', new Map([['a', { b: 'x' }]])), 'x')
  assert.equal(resolve('${a:none} ${constructor:none}', { a: { b: 1 } }), 'none none')
})

test('keys, values and defaults may hold placeholders', () => {
  assert.equal(resolve('${a}${a}', { a: '${b}', b: 'x' }), 'xx')
  assert.equal(resolve('${a:${b:{id:\\d{2}}}}'), '{id:\\d{2}}')
  assert.equal(resolve('${url.${stage:test}}', { url: { test: 'x' } }), 'x')
  assert.equal(resolve('${a:}${open'), '${open')
})

test('a missing or circular property is a problem', () => {
  assert.throws(() => resolve('${a}'), { code: 'SPRING_UNRESOLVED_PLACEHOLDER' })
  assert.throws(() => resolve('${a}', { a: '${b}', b: '${a}' }), /a -> b -> a/)
})
