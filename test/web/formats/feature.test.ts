import assert from 'node:assert/strict'
import { test } from 'node:test'
import { LocalDate, LocalDateTime } from '@js-joda/core'
import {
  DateTimeFormat,
  Field,
  GetMapping,
  listOf,
  NumberFormat,
  Pageable,
  PagedModel,
  PageImpl,
  RequestParam,
  RestController,
  type Formatter,
} from '../../../index.js'
import { ConversionService } from '../../../src/binding/conversion.js'
import { resolveType } from '../../../src/binding/resolve-type.js'
import type { ObjectType } from '../../../src/binding/value-type.js'
import { assertAnswers, problemsOf, start } from '../../app.js'

class Sku {
  constructor(readonly code: string) {}
}

const skus: Formatter<Sku> = { targetType: Sku, parse: (text) => new Sku(text), print: ({ code }) => code }

@RestController
class Shop {
  @GetMapping('/sku') sku(v?: Sku) {
    return v?.code ?? 'none'
  }
  @GetMapping('/big') big(@RequestParam('v', BigInt) v: bigint) {
    return String(v).length
  }
  @GetMapping('/page') page(p: Pageable) {
    return `${p.offset}+${p.pageSize}`
  }
}

test('formatters, paging options and the digits limit apply', async () => {
  const paging = { oneIndexedParameters: true, maxPageSize: 50, sizeParameter: 'n' }
  await assertAnswers(
    await start({ controllers: [Shop], formatters: [skus], paging, limits: { digits: 1200 } }),
    [
      ['GET /sku?v=a1', 'a1'],
      ['GET /sku?v=', 'none'],
      [`GET /big?v=${'1'.repeat(1200)}`, '1200'],
      [`GET /big?v=${'1'.repeat(1201)}`, 400],
      ['GET /page?page=2&n=99', '50+50'],
    ],
  )
})

test('properties are printed as they are read', () => {
  class Sale {
    @Field(listOf(LocalDate)) @DateTimeFormat({ pattern: 'dd/MM/yyyy' }) days?: LocalDate[]
    @NumberFormat({ style: 'CURRENCY' }) price?: number
    @NumberFormat({ style: 'PERCENT' }) discount?: number
    @Field sku?: Sku
  }
  const conversion = new ConversionService()
  conversion.addFormatter(skus)
  const texts = ['05/01/2024,06/01/2024', '-$1,234.50', '7%', 'a1']
  const printed = (resolveType(Sale) as ObjectType).fields.map(({ type, annotations }, index) =>
    conversion.printerFor(
      type,
      annotations,
    )(conversion.converterFor(type, annotations)?.(texts[index] ?? '')),
  )
  assert.deepEqual(printed, texts)
})

test('a format on the wrong type, and a converter without its type, fail start-up', async () => {
  @RestController
  class Wrong {
    @GetMapping('/') get(@RequestParam @DateTimeFormat({ iso: 'DATE' }) v: string) {
      return v
    }
  }
  assert.equal((await problemsOf({ controllers: [Wrong] }))[0]?.code, 'SPRING_BAD_FORMAT')
  const converters = [{ convert: String } as never]
  assert.equal((await problemsOf({ controllers: [], converters }))[0]?.code, 'SPRING_BAD_OPTION')
})

test("a form object's properties use formats and formatters, and a page writes them as JSON", async () => {
  class Visit {
    @DateTimeFormat({ pattern: 'dd/MM/yyyy HH:mm' }) at?: LocalDateTime
    @Field sku?: Sku
    @Field note?: string
  }
  @RestController
  class Visits {
    @GetMapping('/') get(visit: Visit) {
      return new PagedModel(new PageImpl([visit]))
    }
  }
  const app = await start({ controllers: [Visits], formatters: [skus] })
  const { content } = (await app.inject('/?at=05/01/2024+10:00&sku=a1')).json<{ content: unknown }>()
  assert.deepEqual(content, [{ at: '2024-01-05T10:00:00', sku: { code: 'a1' }, note: null }])
  await assertAnswers(app, [['GET /?at=30/02/2024+10:00', 400]])
})
