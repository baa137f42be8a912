import assert from 'node:assert/strict'
import { test } from 'node:test'
import { transformSync } from 'esbuild'
import * as spring from '../../index.js'
import {
  GetMapping,
  PostMapping,
  RequestMapping,
  RequestParam,
  ResponseStatus,
  RestController,
  composeDecorators,
  createAnnotation,
} from '../../index.js'
import { annotationsOf, methodsOf } from '../../src/metadata/reflection.js'
import { createApp } from '../create-app.js'

async function answer(controller: object, url: string, method: 'GET' | 'POST' = 'GET'): Promise<string> {
  const app = createApp()
  await app.register(spring.springMapping, { controllers: [controller] })
  const { statusCode, body } = await app.inject({ url, method })
  await app.close()
  return statusCode < 400 ? `${statusCode} ${body}` : String(statusCode)
}

test('a subclass overrides a body or a mapping, and leaves its base alone', async () => {
  @RestController
  class Base {
    @GetMapping('/a') find(@RequestParam id: number): unknown {
      return id
    }
  }
  class NewBody extends Base {
    override find(renamed: number) {
      return renamed + 1
    }
  }
  class NewMapping extends Base {
    @GetMapping('/b') override find(renamed: number) {
      return renamed + 2
    }
  }
  assert.equal(await answer(NewBody, '/a?id=1'), '200 2')
  assert.equal(await answer(NewMapping, '/b?id=1'), '200 3')
  assert.equal(await answer(NewMapping, '/a?id=1'), '404')
  assert.equal(await answer(Base, '/a?id=1'), '200 1')
})

test('composed decorators work bare, called and nested', async () => {
  const Api = composeDecorators(composeDecorators(RestController), RequestMapping('/api'))
  const Created = composeDecorators(PostMapping, ResponseStatus(201))
  @Api
  class Pets {
    @Created() add() {
      return 'added'
    }
  }
  assert.equal(await answer(Pets, '/api', 'POST'), '201 added')
  assert.throws(() => composeDecorators(() => {}), { code: 'SPRING_MISPLACED_DECORATOR' })
})

test('an annotation keeps its values in source order', () => {
  const Role = createAnnotation<string | number>('Role')
  @Role
  class Pets {
    @Role('a') @Role(0) list() {}
  }
  assert.equal(annotationsOf(Pets).get(Role), true)
  assert.deepEqual(methodsOf(Pets)[0]?.annotations.all(Role), ['a', 0])
})

/** Runs `source` with standard decorators, and gives its class `Pets`. */
function standard(source: string): object {
  const { code } = transformSync(source, { loader: 'ts', target: 'node20' })
  const { default: _plugin, ...names } = spring
  // oxlint-disable-next-line no-implied-eval
  return new Function(...Object.keys(names), `${code}; return Pets`)(...Object.values(names)) as object
}

test('standard decorators map, bind and inherit', async () => {
  const Pets = standard(`
    class Base {
      @GetMapping('/{id}')
      @Args(PathVariable('id', int), [RequestParam, listOf(int)], String)
      find(id: number, größe: number[], q?: string) { return [id, größe, q] }
    }
    @RestController @RequestMapping('/pets') class Pets extends Base {}`)
  assert.equal(await answer(Pets, '/pets/1?gr%C3%B6%C3%9Fe=2,3&q=x'), '200 [1,[2,3],"x"]')
  assert.equal(await answer(Pets, '/pets/x'), '400')
})

test('a decorator in the wrong place is refused', () => {
  for (const member of ['static a() {}', '#a() {}', 'a = 1'])
    assert.throws(() => standard(`class Pets { @GetMapping ${member} }`), {
      code: 'SPRING_MISPLACED_DECORATOR',
    })
})
