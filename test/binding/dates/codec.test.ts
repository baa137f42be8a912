import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime, ZonedDateTime } from '@js-joda/core'
import { dateCodecFor, type DateCodec, type DateFormat } from '../../../src/binding/dates/index.js'
import type { Class } from '../../../src/support/values.js'

const codec = (type: unknown, format?: DateFormat) => dateCodecFor(type as Class, format) as DateCodec

for (const zone of ['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Sao_Paulo']) {
  test(`a day stays put on a server in ${zone}`, () => {
    process.env.TZ = zone
    for (const [type, json] of [
      [Date, '"2018-11-04T00:00:00.000Z"'],
      [LocalDate, '"2018-11-04"'],
    ] as const) {
      const days = codec(type, { pattern: 'dd MMM yyyy' })
      assert.equal(JSON.stringify(days.parse('04 Nov 2018')), json)
      assert.equal(days.print(days.parse('04 Nov 2018')), '04 Nov 2018')
      assert.equal(JSON.stringify(codec(type).parse('2018-11-04')), json)
    }
  })
}

test('ISO times are printed with seconds', () => {
  assert.equal(codec(LocalDateTime).print(LocalDateTime.of(2024, 1, 5, 10, 0)), '2024-01-05T10:00:00')
  assert.equal(codec(LocalTime).print(LocalTime.parse('10:00:10.100')), '10:00:10.1')
  for (const type of [OffsetDateTime, ZonedDateTime])
    assert.equal(codec(type).print(type.parse('2024-01-05T10:00+02:00')), '2024-01-05T10:00:00+02:00')
})

test('a time zone places text that has no offset', () => {
  const paris = codec(Instant, { pattern: 'yyyy-MM-dd HH:mm', timezone: 'Europe/Paris' })
  assert.equal(String(paris.parse('2024-07-05 12:00')), '2024-07-05T10:00:00Z')
  assert.equal(String(paris.parse('2024-10-27 02:30')), '2024-10-27T00:30:00Z')
  assert.equal(paris.print(Instant.parse('2024-01-05T10:00:00Z')), '2024-01-05 11:00')
})

test('numbers that touch are told apart by their widths', () => {
  const compact = codec(Date, { pattern: 'yyyyMMddHHmmssSSS' })
  assert.deepEqual(compact.parse('20240105101112123'), new Date('2024-01-05T10:11:12.123Z'))
})

test("a format that can't work is a problem", () => {
  for (const format of [{ pattern: 'HH' }, { pattern: 'YYYY' }, { pattern: "yyyy'" }, { timezone: 'Mars' }])
    assert.throws(() => codec(LocalDate, format), { code: 'SPRING_BAD_FORMAT' })
})
