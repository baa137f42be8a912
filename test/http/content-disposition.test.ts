import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { ContentDisposition } from '../../src/http/index.js'

test('quotes an ASCII name', () => {
  const disposition = ContentDisposition.formData().name('f').filename('a"b\\.txt').build()
  assert.equal(String(disposition), 'form-data; name="f"; filename="a\\"b\\\\.txt"')
  assert.deepEqual(ContentDisposition.parse(String(disposition)), disposition)
})

test('encodes any other name, beside a readable stand-in', () => {
  assert.equal(
    String(ContentDisposition.attachment().filename('né ü€(1).txt').build()),
    `attachment; filename="ne ue_(1).txt"; filename*=UTF-8''n%C3%A9%20%C3%BC%E2%82%AC%281%29.txt`,
  )
  assert.equal(
    String(ContentDisposition.inline().filename('äßØæ.txt', 'ISO-8859-1').build()),
    `inline; filename="aess_ae.txt"; filename*=ISO-8859-1''%E4%DF%D8%E6.txt`,
  )
})

test('any file name gives a printable ASCII header that parses back to it', () => {
  const filename = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }))
  const charset = fc.constantFrom(undefined, 'UTF-8', 'ISO-8859-1')
  fc.assert(
    fc.property(filename, charset, (name, encoding) => {
      const header = String(ContentDisposition.attachment().filename(name, encoding).build())
      assert.match(header, /^[ -~]+$/)
      assert.equal(ContentDisposition.parse(header).filename, name)
    }),
    { numRuns: 1000 },
  )
})

test('refuses a malformed header', () => {
  for (const header of ['', 'a b', 'inline; filename', "inline; filename*=KOI8-R''a"]) {
    assert.throws(() => ContentDisposition.parse(header), TypeError, header)
  }
})
