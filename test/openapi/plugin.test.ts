import assert from 'node:assert/strict'
import { test } from 'node:test'
import swagger from '@fastify/swagger'
import {
  Field,
  GetMapping,
  Hidden,
  NotBlank,
  PathVariable,
  PostMapping,
  RequestBody,
  RestController,
  Schema,
  Valid,
  int,
} from '../../index.js'
import { sending, start, type Host } from '../app.js'
import { assertValid, withSwagger, type Json } from './document.js'

class Account {
  @Field @NotBlank name!: string
  @Schema({ description: 'Set by staff' }) isAdmin: boolean = false
}

@RestController
class Accounts {
  @PostMapping('/accounts')
  add(@Valid @RequestBody account: Account): Account {
    return account
  }

  @GetMapping('/accounts/{id}')
  @Hidden
  find(@PathVariable('id', int) id: number) {
    return { id }
  }
}

const options = { controllers: [Accounts] }

function logging(lines: string[]): Host['server'] {
  return { logger: { level: 'warn', stream: { write: (line: string) => void lines.push(line) } } }
}

test('documenting changes no answer, and @Schema binds nothing', async () => {
  const answers = []
  for (const host of [{}, withSwagger()]) {
    const app = await start(options, host)
    if (app.hasDecorator('swagger')) app.swagger()
    const post = (body: string) =>
      app.inject({ method: 'POST', url: '/accounts', ...sending('application/json', body) })
    const responses = await Promise.all([
      post('{"name":"a","isAdmin":true}'),
      post('{}'),
      app.inject('/accounts/0x10'),
      app.inject('/accounts'),
    ])
    assert.deepEqual(responses[0].json(), { name: 'a', isAdmin: false })
    answers.push(responses.map((each) => [each.statusCode, each.body.replace(/"timestamp":".*?"/, '')]))
  }
  assert.deepEqual(answers[0], answers[1])
  assert.deepEqual(
    answers[0]?.map(([status]) => status),
    [200, 400, 200, 405],
  )
})

test('without swagger, a route carries nothing for it', async () => {
  const configs: unknown[] = []
  await start(options, { before: (app) => app.addHook('onRoute', ({ config }) => void configs.push(config)) })
  assert.deepEqual([...new Set(configs)], [undefined])
})

test("the host's routes stay, generated ones are hidden, and YAML says the same", async () => {
  const app = await start(
    { ...options, viewControllers: [{ path: '/old', view: 'redirect:/accounts' }] },
    { ...withSwagger({ paths: {} }), after: (host) => host.get('/accounts', () => 'host') },
  )
  const yaml = app.swagger({ yaml: true })
  const document: Json = app.swagger()
  await assertValid(document)
  assert.deepEqual(Object.keys(document.paths), ['/accounts'])
  assert.deepEqual(Object.keys(document.paths['/accounts']), ['post', 'get'])
  assert.deepEqual((await import('yaml')).parse(yaml), JSON.parse(JSON.stringify(document)))
})

test('Swagger 2 gets the bare routes, and a warning', async () => {
  const lines: string[] = []
  const app = await start(options, { server: logging(lines), before: (host) => host.register(swagger) })
  assert.deepEqual(Object.keys(app.swagger().paths ?? {}), ['/accounts'])
  assert.match(lines.join(), /Swagger 2/)
})

test('registered too late, swagger sees nothing, and the log says why', async () => {
  const lines: string[] = []
  const app = await start(options, { server: logging(lines), after: withSwagger().before })
  assert.deepEqual(app.swagger().paths, {})
  assert.match(lines.join(), /Register it before/)
})
