import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import type { FastifyRequest } from 'fastify'
import {
  DateTimeFormat,
  GetMapping,
  MvcUriComponentsBuilder,
  PathVariable,
  Req,
  RequestMapping,
  RequestParam,
  RestController,
  UriComponentsBuilder,
} from '../../../index.js'
import { assertAnswers, start } from '../../app.js'

let current: FastifyRequest

@RestController
@RequestMapping('/pets')
class PetController {
  @GetMapping('/base')
  base(builder: UriComponentsBuilder, @Req request: FastifyRequest) {
    current = request
    return builder.toUriString()
  }

  @GetMapping('/named/{name}')
  show(@PathVariable name: string, @RequestParam q: string) {
    return [name, q]
  }

  @GetMapping('/born')
  born(@DateTimeFormat({ pattern: 'dd.MM.yyyy' }) day: Date, @RequestParam rest?: Map<string, string>) {
    return [day, rest]
  }

  @GetMapping('/files/{*path}')
  file(@PathVariable path: string) {
    return path
  }

  @GetMapping({ path: '/*.png', name: 'image' })
  image() {}

  @GetMapping({ path: '/a', name: 'twice' })
  a() {}

  @GetMapping({ path: '/b', name: 'twice' })
  b() {}

  helper() {}
}

async function linksAt(prefix: string, reached = prefix) {
  const app = await start({ controllers: [PetController], prefix })
  await app.inject(`${reached}/pets/base`)
  return { app, links: MvcUriComponentsBuilder.relativeTo(current) }
}

test('a link brings its arguments back as they were', async () => {
  const { app, links } = await linksAt('/api')
  const text = fc.oneof(
    fc.string({ maxLength: 12 }),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.constant('{q}'),
  )
  // No request may have a slash, a backslash or a NUL in a segment.
  const name = text.filter((each) => !/^\.{0,2}$|[/\\]/.test(each) && !each.includes('\0'))
  await fc.assert(
    fc.asyncProperty(name, text, async (...args) => {
      const response = await app.inject(links.fromMethodName(PetController, 'show', ...args).toUriString())
      assert.deepEqual(response.json(), args)
    }),
  )
})

test('values are printed in the format that their parameter reads', async () => {
  const { links } = await linksAt('')
  const born = links.fromMethodName(
    PetController,
    'born',
    new Date('2020-03-04T12:00Z'),
    new Map([['a b', '&']]),
  )
  assert.equal(born.toUriString(), 'http://localhost/pets/born?day=04.03.2020&a%20b=%26')
  assert.equal(links.fromMappingName('PC#file').arg(0, '/a b/c').build(), '/pets/files/a%20b/c')
})

test('each application has its own prefix, with the values of the request', async () => {
  const [first, second] = [await linksAt('/v1'), await linksAt('/:tenant', '/a%20b;x')]
  assert.equal(first.links.fromMappingName('PC#base').build(), '/v1/pets/base')
  assert.equal(second.links.fromController(PetController).toUriString(), 'http://localhost/a%20b/pets')
  const elsewhere = MvcUriComponentsBuilder.relativeTo(
    current,
    UriComponentsBuilder.fromUri('https://example.test/x'),
  )
  assert.equal(elsewhere.fromMethodName(PetController, 'a').toUriString(), 'https://example.test/x/pets/a')
})

test('a link that would lead nowhere, or elsewhere, is an error', async () => {
  const { links } = await linksAt('')
  for (const [build, message] of [
    [() => links.fromMethodName(PetController, 'helper'), /not a handler/],
    [() => links.fromController(Map), /not a controller/],
    [() => links.fromMethodName(PetController, 'show'), /has no \{name\}/],
    [() => links.fromMethodName(PetController, 'show', ''), /is empty/],
    [() => links.fromMethodName(PetController, 'show', '..'), /can't be a segment/],
    [() => links.fromMethodName(PetController, 'file', '/a/../b'), /can't be a segment/],
    [() => links.fromMappingName('pc#show'), /Did you mean "PC#show"/],
    [() => links.fromMappingName('twice'), /PetController.a\(\) and PetController.b\(\)/],
    [() => links.fromMappingName('image').build(), /nothing can stand for the \*/],
    [() => links.fromMappingName('PC#show').arg(2, 'x'), /no argument 2/],
  ] as const)
    assert.throws(build, message)
})

test('the base follows a trusted proxy, and refuses a malformed host or scheme', async () => {
  const app = await start({ controllers: [PetController], prefix: '/api' }, { server: { trustProxy: true } })
  const via = (proto: string, host: string) => ({
    headers: { 'x-forwarded-proto': proto, 'x-forwarded-host': host },
  })
  await assertAnswers(app, [
    ['GET /api/pets/base', 'https://example.test/api', via('https', 'example.test:443')],
    ['GET /api/pets/base', 400, via('javascript', 'example.test')],
    ...['a/b', 'a@b', '{a}', 'a:99999', 'a"b'].map(
      (host) => ['GET /api/pets/base', 400, via('http', host)] as const,
    ),
  ])
})

test('the static methods use the current request', async () => {
  const { fromController, fromMappingName, fromMethodCall, fromMethodName, on } = MvcUriComponentsBuilder
  @RestController
  class Index {
    @GetMapping('/index')
    async index() {
      await Promise.resolve()
      const builders = [
        fromController(PetController),
        fromMethodName(PetController, 'a'),
        fromMethodCall(on(PetController).b()),
      ]
      return [...builders.map((builder) => builder.build().path), fromMappingName('I#index').build()].join()
    }
  }
  const app = await start({ controllers: [Index, PetController], prefix: '/api', requestContext: true })
  await assertAnswers(app, [['GET /api/index', '/api/pets,/api/pets/a,/api/pets/b,/api/index']])
})
