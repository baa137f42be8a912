import assert from 'node:assert/strict'
import { test } from 'node:test'
import { z } from 'zod'
import {
  Args,
  Field,
  GetMapping,
  InitBinder,
  int,
  listOf,
  mapOf,
  ModelAttribute,
  MultiValueMap,
  RequestMapping,
  RestController,
  StringTrimmerEditor,
  WebDataBinder,
} from '../../../index.js'
import { assertAnswers, form, problemsOf, start } from '../../app.js'

class Node {
  @Field(int) id?: number
  @Field(() => Node) next?: Node
  @Field(listOf(() => Node)) children?: Node[]
  @Field(mapOf(String)) extras?: Map<string, string>
  @Field(MultiValueMap) many?: MultiValueMap
  @Field(Object) free?: unknown
  @Field(String) _rev?: string
  secret = 'kept'

  @Field get isLeaf(): boolean {
    return this.children === undefined
  }
}

const show = (value: unknown): string =>
  JSON.stringify(value, (_, each: unknown) => (each instanceof Map ? [...each] : each))

@RestController
class Forms {
  @InitBinder('guarded')
  guard(binder: WebDataBinder) {
    binder.setDisallowedFields('user.role')
    binder.registerCustomEditor(String, new StringTrimmerEditor(true))
  }

  @RequestMapping('/node')
  node(node: Node) {
    return show(node)
  }

  @GetMapping('/listed')
  @Args(Node)
  listed(node: Node) {
    return String(node.id)
  }

  @GetMapping(['/schema', '/schema/{id}'])
  schema(@ModelAttribute(z.any()) value: unknown) {
    return show(value)
  }

  @GetMapping('/guarded')
  guarded(@ModelAttribute('guarded', z.any()) value: unknown) {
    return show(value)
  }
}

test('binds only declared, writable properties', async () => {
  await assertAnswers(await start({ controllers: [Forms] }), [
    ['GET /node?id=1&secret=x&isLeaf=no&toString=x', '{"id":1,"secret":"kept"}'],
    ['GET /node?_rev=3', '{"_rev":"3","secret":"kept"}'],
    ['GET /node?many[a]=1&many[a]=2', '{"many":[["a",["1","2"]]],"secret":"kept"}'],
    ['GET /node?free.a[0]=1', '{"free":{"a":["1"]},"secret":"kept"}'],
    ['GET /listed?id=4', '4'],
  ])
})

test('gives a schema the fields as a nested plain object of strings', async () => {
  await assertAnswers(await start({ controllers: [Forms] }), [
    ['GET /schema?a.b=1&a[c]=2&lines[0].qty=3', '{"a":{"b":"1","c":"2"},"lines":[{"qty":"3"}]}'],
    ['GET /schema?a=1&a=2&b[]=3&!c=4&_id=5', '{"_id":"5","a":["1","2"],"c":"4","b":["3"]}'],
    ['GET /schema/7', '{"id":"7"}', { headers: { trace: 'x' } }],
    ['GET /schema?a=1&a.b=2', 400],
    ['GET /schema?a[0]=1&a[length]=9', 400],
    ['GET /guarded?user[role]=a&user.role=b&user.name=+c+', '{"user":{"name":"c"}}'],
  ])
})

test('no key reaches a prototype', async () => {
  const keys = [
    '__proto__.hit',
    '__proto__[hit]',
    'constructor.prototype.hit',
    'toString.hit',
    'a[__proto__][hit]',
  ]
  const app = await start({ controllers: [Forms] })
  for (const start of [
    '/schema?',
    '/node?',
    '/node?free.',
    '/node?next.',
    '/node?extras.',
    '/node?children.',
  ])
    for (const key of keys) assert.equal((await app.inject(`${start}${key}=1`)).statusCode, 200)
  for (const each of [{}, [], new Map(), new Node(), Object.prototype.toString]) assert.ok(!('hit' in each))
  await assertAnswers(app, [
    ['GET /node?extras[__proto__]=1', '{"extras":[["__proto__","1"]],"secret":"kept"}'],
  ])
})

test('limits the index, the depth and the skipped elements', async () => {
  const limits = { listIndex: 10, depth: 6, parameters: 20 }
  await assertAnswers(await start({ controllers: [Forms], limits }), [
    ['GET /node?children[9].id=1', 200],
    ['GET /node?children[10].id=1', 400],
    ['GET /schema?a[10]=1', 400],
    [`GET /node?${'next.'.repeat(5)}id=1`, 200],
    [`GET /node?${'next.'.repeat(6)}id=1`, 400],
    ['GET /schema?a.a.a.a.a.a.a=1', 400],
    ['GET /schema?a[9][9]=1', 200],
    ['GET /schema?a[9][9][9]=1', 400],
  ])
})

test('a full list fits the default limits, in any order', async () => {
  const fields = Array.from({ length: 256 }, (_, index) => `children[${index}].id=${index}`)
  const app = await start({ controllers: [Forms] })
  const { body } = await app.inject({ method: 'POST', url: '/node', ...form(fields.join('&')) })
  assert.deepEqual(
    (JSON.parse(body) as Node).children?.map(({ id }) => id),
    [...fields.keys()],
  )
})

test('start-up names each property and parameter that cannot be bound', async () => {
  class Inner {
    @Field tags?: string[]
  }
  class Outer {
    @Field either?: string | number
    @Field(listOf(Inner)) inner?: Inner[]
  }
  class Bare {}
  @RestController
  class Wrong {
    @GetMapping('/a') a(outer: Outer) {}
    @GetMapping('/b') b(@ModelAttribute bare: Bare) {}
    @GetMapping('/c') c(@ModelAttribute shape: { id: number }) {}
  }
  const problems = await problemsOf({ controllers: [Wrong] })
  assert.deepEqual(
    problems.map(({ code, where }) => `${code} ${where}`),
    [
      'SPRING_UNKNOWN_TYPE Outer.either',
      'SPRING_UNKNOWN_TYPE Inner.tags',
      'SPRING_NOT_A_FORM_OBJECT Wrong.b()',
      'SPRING_UNKNOWN_TYPE Wrong.c()',
    ],
  )
})

test('a schema is applied, as the form object and as a property', async () => {
  const Point = z.object({ x: z.coerce.number() })
  class Place {
    @Field(Point) point?: z.infer<typeof Point>
  }
  @RestController
  class Places {
    @GetMapping('/point') point(@ModelAttribute(Point) point: z.infer<typeof Point>) {
      return point
    }
    @GetMapping('/place') place(place: Place) {
      return place
    }
  }
  await assertAnswers(await start({ controllers: [Places] }), [
    ['GET /point?x=1&y=2', '{"x":1}'],
    ['GET /point?x=a', 400],
    ['GET /place?point.x=1', '{"point":{"x":1}}'],
    ['GET /place?point.x=a', 400],
  ])
})
