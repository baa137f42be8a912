import assert from 'node:assert/strict'
import { it } from 'node:test'
import fastifyStatic from '@fastify/static'
import {
  Configuration,
  GetMapping,
  RestController,
  type ApiVersionConfigurer,
  type ContentNegotiationConfigurer,
  type PathMatchConfigurer,
  type WebMvcConfigurer,
} from '../../../index.js'
import { assertAnswers, problemsOf, start } from '../../app.js'

const root = 'test/parity/suites/configurer/resources/files/first'

it('adds to the options without changing the given objects', async () => {
  @RestController
  class Pets {
    @GetMapping({ path: '/pets', version: '2', produces: 'text/csv' }) csv() {
      return 'csv'
    }

    @GetMapping({ path: '/pets', version: '2', produces: 'text/plain' }) plain() {
      return 'plain'
    }
  }
  @Configuration
  class Web implements WebMvcConfigurer {
    configurePathMatch(configurer: PathMatchConfigurer) {
      configurer.setUseTrailingSlashMatch(true)
    }

    configureApiVersioning(configurer: ApiVersionConfigurer) {
      configurer.useQueryParam('v').setDefaultVersion('2')
    }

    configureContentNegotiation(configurer: ContentNegotiationConfigurer) {
      configurer.favorParameter(true).mediaType('txt', 'text/plain')
    }
  }
  const pathMatch = Object.freeze({ suffixPattern: true })
  const app = await start({ controllers: [Pets], components: [Web], pathMatch })
  await assertAnswers(app, [
    ['GET /pets/', 'csv'],
    ['GET /pets.x?format=txt', 'plain'],
    ['GET /pets?v=3', 400],
  ])
})

it('refuses a method that it would otherwise ignore', async () => {
  @Configuration
  class Web {
    configureMessageConverters() {}
  }
  assert.deepEqual(
    (await problemsOf({ components: [Web] })).map(({ code }) => code),
    ['SPRING_BAD_CONFIGURER'],
  )
})

it('serves files beside the host’s own static plugin, and revalidates them', async () => {
  const before = (app: Parameters<typeof fastifyStatic>[0]) =>
    app.register(fastifyStatic, { root: `${process.cwd()}/docs`, prefix: '/docs' })
  const app = await start({ prefix: '/app', resources: [{ path: '/files/**', root }] }, { before })
  const { headers, body } = await app.inject('/app/files/a.txt')
  assert.equal(body, 'first\n')
  await assertAnswers(app, [
    ['GET /app/files/a.txt', 304, { headers: { 'if-modified-since': headers['last-modified'] } }],
    ['GET /app/files/options.md', 404],
    ['GET /docs/options.md', 200],
  ])
})

it('serves a later root as it serves the first', async () => {
  const app = await start({ resources: [{ path: '/files/**', root: ['docs', root] }] })
  const { headers, body } = await app.inject('/files/a.txt')
  assert.deepEqual([body, headers.etag, headers['cache-control']], ['first\n', undefined, undefined])
  await assertAnswers(app, [
    ['GET /files/options.md', 200],
    ['GET /files/none.txt', 404],
  ])
})

it('names a resource entry that can’t work', async () => {
  const problems = await problemsOf({
    resources: [
      { path: '/a/*', root },
      { path: '/b/**', root: 'nowhere' },
    ],
    viewControllers: [{} as never],
  })
  assert.deepEqual(
    problems.map(({ where }) => where),
    ['viewControllers[0]', 'resources[0]', 'resources[1]'],
  )
})
