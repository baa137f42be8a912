import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setImmediate } from 'node:timers/promises'
import {
  BindingResult,
  ControllerAdvice,
  Field,
  GetMapping,
  InitBinder,
  RequestParam,
  RestController,
  Valid,
  WebDataBinder,
} from '../../../index.js'
import { assertAnswers, start } from '../../app.js'

class URLForm {
  @Field name?: string
}

class Money {
  constructor(readonly cents: number) {}
}

test('runs the methods of matching advice first, once each, and waits for them', async () => {
  const calls: string[] = []
  @RestController
  class Other {}
  @ControllerAdvice({ assignableTypes: Other })
  class Elsewhere {
    @InitBinder init() {
      calls.push('elsewhere')
    }
  }
  @ControllerAdvice
  class Everywhere {
    @InitBinder async init(binder: WebDataBinder) {
      await setImmediate()
      calls.push(`advice ${binder.objectName}`)
    }
  }
  @RestController
  class Own {
    @InitBinder('URLForm') init(binder: unknown) {
      calls.push(`own ${binder instanceof WebDataBinder && binder.target instanceof URLForm}`)
    }

    @GetMapping('/') get(form: URLForm, @RequestParam q: string) {
      return `${form.name} ${q}`
    }
  }
  await assertAnswers(await start({ controllers: [Own, Elsewhere, Everywhere] }), [
    ['GET /?name=a&q=b', 'a b'],
  ])
  assert.deepEqual(calls, ['advice URLForm', 'own true', 'advice q'])
})

test('an editor reads a class that nothing else converts', async () => {
  class Bill {
    @Field total?: Money
  }
  @RestController
  class Bills {
    @InitBinder init(binder: WebDataBinder) {
      binder.registerCustomEditor(Money, { parse: (text) => new Money(Number(BigInt(text)) * 100) })
    }

    @GetMapping('/') get(bill: Bill, @RequestParam tip: Money) {
      return `${bill.total?.cents} ${tip.cents}`
    }
  }
  await assertAnswers(await start({ controllers: [Bills] }), [
    ['GET /?total=2&tip=1', '200 100'],
    ['GET /?total=2&tip=x', 400],
  ])
})

test('one binder serves both binding and validation, and a setter may refuse a value', async () => {
  class Pet {
    @Field name?: string
    @Field(Number) set age(_: number) {
      throw new RangeError('too old')
    }
  }
  let runs = 0
  @RestController
  class Pets {
    @InitBinder init(binder: WebDataBinder) {
      runs++
      binder.setDisallowedFields('name')
      binder.addValidators({
        supports: () => true,
        validate: (_, errors) => errors.rejectValue('name', 'own'),
      })
    }

    @GetMapping('/') get(@Valid pet: Pet, result: BindingResult) {
      return [result.fieldErrors.map(({ code }) => code), result.suppressedFields]
    }
  }
  await assertAnswers(await start({ controllers: [Pets] }), [
    ['GET /?name=a&age=99', '[["methodInvocation","own"],["name"]]'],
  ])
  assert.equal(runs, 1)
})
