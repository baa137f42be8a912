import assert from 'node:assert/strict'
import { it } from 'node:test'
import { inspect } from 'node:util'
import { GetMapping, PostMapping, RequestBody, RestController, SpringStartupError } from '../../index.js'
import { problemsOf } from '../app.js'

class Undescribed {
  name?: string
}

@RestController
class Api {
  @PostMapping('/body') body(@RequestBody _body: Undescribed) {}
  @GetMapping('/form') form(_form: Undescribed) {}
}

it('points to @Field for a class that declares no property', async () => {
  const problems = await problemsOf({ controllers: [Api] })
  assert.deepEqual(
    problems.map(({ code, fix }) => [code, fix.includes('@Field')]),
    [
      ['SPRING_UNREADABLE_BODY', true],
      ['SPRING_UNRESOLVED_PARAMETER', true],
    ],
  )
})

it('points to @Args for a parameter whose type was not emitted', async () => {
  @RestController
  class Untyped {
    show(_model: unknown) {}
  }
  const { prototype } = Untyped
  GetMapping('/')(prototype, 'show', Object.getOwnPropertyDescriptor(prototype, 'show') ?? {})
  const [problem] = await problemsOf({ controllers: [Untyped] })
  assert.match(problem?.fix ?? '', /^List its type in @Args/)
})

it('prints each problem once when nothing catches the error', async () => {
  const printed = inspect(new SpringStartupError(await problemsOf({ controllers: [Api] })))
  assert.equal(printed.match(/SPRING_UNREADABLE_BODY/g)?.length, 1)
})
