import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { Locale, TimeZone } from '../../../index.js'
import { acceptedLocales, MAX_LANGUAGES } from '../../../src/web/locale/accept-language.js'

test('any header gives locales that are plain text and that Intl takes', () => {
  const pieces = [
    'de',
    'DE',
    'Hant',
    '1996',
    'posix',
    '419',
    'x',
    'root',
    '-',
    '-',
    '_',
    ',',
    ';q=0.5',
    '<',
    '*',
  ]
  const headers = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''))
  fc.assert(
    fc.property(headers, (header) => {
      for (const locale of acceptedLocales(header)) {
        assert.match(String(locale), /^[\w#]*$/)
        assert.ok(new Intl.Locale(locale.toLanguageTag()))
      }
    }),
    { numRuns: 2000 },
  )
})

test('only the first entries of a header count', () => {
  assert.equal(acceptedLocales('de,'.repeat(1000)).length, MAX_LANGUAGES)
})

test('a locale comes back from its text', () => {
  for (const tag of ['de', 'pt-BR', 'zh-Hant-TW', 'sr-Latn', 'de-DE-1996'])
    assert.equal(Locale.parse(Locale.forLanguageTag(tag).toString()).toLanguageTag(), tag)
  for (const text of ['../de', 'de\r\n', 'a'.repeat(129), '#', 'de#'])
    assert.throws(() => Locale.parse(text), RangeError)
})

test('a time zone is a name or an offset', () => {
  const ids = ['europe/paris', 'Asia/Kolkata', 'GMT+2', '-0530', 'UTC'].map((id) => TimeZone.of(id).id)
  assert.deepEqual(ids, ['Europe/Paris', 'Asia/Kolkata', 'GMT+02:00', 'GMT-05:30', 'UTC'])
  assert.throws(() => TimeZone.of('Nowhere; Secure'), RangeError)
})
