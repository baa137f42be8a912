import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  GetMapping,
  InitBinder,
  int,
  RequestContextHolder,
  RequestParam,
  RestController,
  StringTrimmerEditor,
  WebDataBinder,
} from '../../../index.js'
import { assertAnswers, problemsOf, start } from '../../app.js'

const roman = {
  parse(text: string) {
    if (!/^I+$/.test(text)) throw new RangeError(`${text} is not Roman`)
    return text.length
  },
}
const useRoman = (binder: WebDataBinder) => binder.registerCustomEditor(int, roman)

function counting(defaultValue: string) {
  @RestController
  class Counts {
    @GetMapping('/') count(@RequestParam({ type: int, defaultValue }) count: number) {
      return count
    }
  }
  return Counts
}

const codesOf = async (controller: new () => object) =>
  (await problemsOf({ controllers: [controller] })).map(({ code }) => code)

test('a default is checked as the binder will read it', async () => {
  function withBinder(defaultValue: string, init: (binder: WebDataBinder) => void) {
    class Bound extends counting(defaultValue) {
      @InitBinder init(binder: WebDataBinder) {
        init(binder)
      }
    }
    return Bound
  }
  const trim = (binder: WebDataBinder) => binder.registerCustomEditor(String, new StringTrimmerEditor(true))
  assert.deepEqual(await codesOf(withBinder('II', trim)), ['SPRING_BAD_DEFAULT'])
  assert.deepEqual(await codesOf(withBinder('2', useRoman)), ['SPRING_BAD_DEFAULT'])
  await assertAnswers(await start({ controllers: [withBinder('II', useRoman)] }), [['GET /', '2']])
})

test('a type that the binder does not read fails start-up', async () => {
  class Money {}
  @RestController
  class Prices {
    @InitBinder guard(binder: WebDataBinder) {
      binder.setDisallowedFields('id')
    }
    @GetMapping('/') find(@RequestParam _price: Money) {}
  }
  assert.deepEqual(await codesOf(Prices), ['SPRING_UNCONVERTIBLE_TYPE'])
})

test('a binder that may depend on the request is left to the request', async () => {
  class Argument extends counting('II') {
    @InitBinder init(binder: WebDataBinder, @RequestParam({ defaultValue: 'roman' }) style: string) {
      binder.registerCustomEditor(int, new Map([['roman', roman]]).get(style) as typeof roman)
    }
  }
  class Waiting extends counting('II') {
    @InitBinder init(binder: WebDataBinder) {
      return Promise.resolve(binder).then(useRoman)
    }
  }
  class Branching extends counting('II') {
    @InitBinder init(binder: WebDataBinder) {
      if (RequestContextHolder.getRequestAttributes()) useRoman(binder)
    }
  }
  class Throwing extends counting('II') {
    @InitBinder init(binder: WebDataBinder) {
      RequestContextHolder.currentRequestAttributes()
      useRoman(binder)
    }
  }
  class InEditor extends counting('II') {
    @InitBinder init(binder: WebDataBinder) {
      binder.registerCustomEditor(int, {
        parse(text) {
          RequestContextHolder.currentRequestAttributes()
          return roman.parse(text)
        },
      })
    }
  }
  for (const controller of [Argument, Waiting, Branching, Throwing, InEditor])
    await assertAnswers(await start({ controllers: [controller], requestContext: true }), [['GET /', '2']])
})
