import assert from 'node:assert/strict'
import { test } from 'node:test'
import { LocalDate } from '@js-joda/core'
import {
  Field,
  GetMapping,
  JacksonXmlElementWrapper,
  JacksonXmlProperty,
  JacksonXmlRootElement,
  JsonAlias,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
  JsonRootName,
  listOf,
  RestController,
} from '../../index.js'
import { assertAnswers, problemsOf, start } from '../app.js'
import { load, WITHOUT_TYPES } from '../toolchains.js'

test('a malformed annotation fails as its class is defined', () => {
  const wrong = 'WRONG' as never
  for (const decorator of [
    JsonProperty({ access: wrong }),
    JsonAlias([1 as never]),
    JsonInclude(wrong),
    JsonFormat({ shape: wrong }),
    JacksonXmlProperty({ localName: 'a b' }),
    JacksonXmlElementWrapper({ localName: 'x:a' }),
  ] as PropertyDecorator[]) {
    const define = () => {
      class Visit {
        @decorator note?: string
      }
      return Visit
    }
    assert.throws(define, { code: 'SPRING_BAD_ATTRIBUTE', where: 'Visit.note' })
  }
  for (const decorator of [
    JsonNaming(wrong),
    JsonPropertyOrder({ alphabetic: wrong }),
    JsonRootName('1'),
    JacksonXmlRootElement({ localName: '<' }),
  ])
    assert.throws(() => decorator(class Visit {}), { code: 'SPRING_BAD_ATTRIBUTE', where: 'Visit' })
})

test('so does a date format that fails for the emitted type', () => {
  for (const format of [
    { pattern: 'dd/MM/yyyy HH:mm' },
    { pattern: 'YYYY-MM-dd' },
    { timezone: 'Europe/Pariss' },
  ]) {
    const define = () => {
      class Visit {
        @JsonFormat(format) day?: LocalDate
      }
      return Visit
    }
    assert.throws(define, { code: 'SPRING_BAD_FORMAT', where: 'Visit.day' })
  }
})

for (const [name, options] of WITHOUT_TYPES) {
  test(`a date format is checked against the written type, or else alone, under ${name}`, async () => {
    for (const decorators of [
      `@Field(LocalDate) @JsonFormat({ pattern: 'HH:mm' })`,
      `@JsonFormat({ pattern: 'HH:mm' }) @Field(LocalDate)`,
      `@JsonFormat({ pattern: 'yyyy-MM-ddTHH:mm' })`,
    ])
      await assert.rejects(
        load(options, 'Field, JsonFormat', `class Visit { ${decorators} day?: LocalDate }`),
        {
          code: 'SPRING_BAD_FORMAT',
          where: /day/,
        },
      )
  })

  test(`a format holds for a property of no known type under ${name}`, async () => {
    const { Visits } = await load<'Visits'>(
      options,
      'GetMapping, JsonFormat, RestController',
      `class Visit {
        @JsonFormat({ pattern: 'dd/MM/yyyy HH:mm', timezone: 'Asia/Tokyo' }) at = new Date(0)
        @JsonFormat({ pattern: 'dd/MM/uuuu' }) days = [LocalDate.of(2024, 1, 2), null]
        @JsonFormat({ shape: 'STRING' }) ids = new Map([['a', 1n], ['b', 2], ['c', { d: 3 }]])
        @JsonFormat({ shape: 'NUMBER' }) millis = new Date(5)
        @JsonFormat({ pattern: 'yyyy' }) unset
      }
      @RestController export class Visits { @GetMapping('/') one() { return new Visit() } }`,
    )
    await assertAnswers(await start({ controllers: [Visits] }), [
      [
        'GET /',
        '{"at":"01/01/1970 09:00","days":["02/01/2024",null],"ids":{"a":"1","b":"2","c":{"d":3}},"millis":5,"unset":null}',
      ],
    ])
  })
}

class Clash {
  @Field a?: string
  @JsonProperty('a') b?: string
}

test('a mistake in a declared return type, or in a class that it leads to, fails start-up', async () => {
  class Outer {
    @Field(() => Outer) next?: Outer
    @Field(listOf(Clash)) inner: Clash[] = []
  }
  class Days {
    @Field(listOf(LocalDate)) @JsonFormat({ pattern: 'HH:mm' }) days: LocalDate[] = []
  }
  @JsonInclude('NON_DEFAULT')
  class Copy {
    @Field name: string
    constructor(source: { name: string }) {
      this.name = source.name
    }
  }
  @RestController
  class Answers {
    @GetMapping('/a') a(): Outer {
      return new Outer()
    }
    @GetMapping('/b') b(): Days {
      return new Days()
    }
    @GetMapping('/c') c(): Copy {
      return new Copy({ name: 'a' })
    }
  }
  assert.deepEqual(
    (await problemsOf({ controllers: [Answers] })).map(({ code, where }) => `${code} ${where}`),
    ['SPRING_BAD_ATTRIBUTE Clash', 'SPRING_BAD_FORMAT Days.days', 'SPRING_BAD_ATTRIBUTE Copy'],
  )
})

test('what is never written by its annotations is not checked', async () => {
  class Own extends Clash {
    toJSON() {
      return 'own'
    }
  }
  class Outer {
    @JsonIgnore hidden?: Clash
    @Field own: Own = new Own()
    @Field erased: string[] = []
  }
  @RestController
  class Answers {
    @GetMapping('/') one(): Outer {
      return new Outer()
    }
  }
  await assertAnswers(await start({ controllers: [Answers] }), [['GET /', '{"own":"own","erased":[]}']])
})
