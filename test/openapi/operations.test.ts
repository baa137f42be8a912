import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  ApiResponse,
  GetMapping,
  Hidden,
  Operation,
  Parameter,
  PathVariable,
  PostMapping,
  ProblemDetail,
  RequestBody,
  RequestParam,
  RestController,
  Tag,
  int,
  listOf,
} from '../../index.js'
import { problemsOf } from '../app.js'
import { documentsOf, int32, parametersOf, ref, text, withSwagger } from './document.js'

test('siblings merge into one operation', async () => {
  @RestController
  class Siblings {
    @PostMapping({ path: '/a/{id}', params: 'mode=x', consumes: 'text/plain', produces: 'text/csv' })
    @Operation({ summary: 'One' })
    one(@RequestBody body: string, @RequestParam only: string) {}

    @PostMapping({ path: '/a/{key}', params: 'mode=y', headers: '!X-No' })
    @Operation({ summary: 'Two' })
    two(@RequestBody(listOf(int)) body: number[], @PathVariable key: string) {}

    @PostMapping({ path: '/a/{id}', params: 'mode=secret' })
    @Hidden
    three() {}
  }
  const [{ paths }] = await documentsOf({ controllers: [Siblings] })
  assert.deepEqual(Object.keys(paths), ['/a/{id}'])
  const { post } = paths['/a/{id}']
  assert.equal(post.summary, 'One / Two')
  assert.deepEqual(parametersOf(post), {
    'path id!': text,
    'query mode!': { ...text, enum: ['x', 'y'] },
    'query only': text,
  })
  assert.deepEqual(post.requestBody.content, {
    'text/plain': { schema: text },
    'application/json': { schema: { type: 'array', items: int32 } },
  })
  assert.deepEqual(Object.keys(post.responses[200].content), ['text/csv', '*/*'])
})

test("springdoc's annotations add the rest", async () => {
  @RestController
  @Tag({ name: 'pets', description: 'The stock' })
  @ApiResponse({ responseCode: '404', content: { schema: { implementation: ProblemDetail } } })
  class Described {
    @GetMapping('/pets')
    @Operation({ operationId: 'listPets', deprecated: true, security: { name: 'key' } })
    @ApiResponse({
      responseCode: 200,
      description: 'The ids',
      content: { array: { schema: { implementation: int } } },
      headers: { name: 'X-Total' },
    })
    @Parameter({ name: 'X-Tenant', in: 'header', required: true })
    list(
      @Parameter({ description: 'At most', example: '5' }) @RequestParam('limit', int) limit: number,
      @Parameter({ hidden: true }) @RequestParam debug: boolean,
    ) {}

    @GetMapping('/secret')
    @Operation({ hidden: true })
    secret() {}
  }
  const components = { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } }
  const [{ paths, tags }] = await documentsOf({ controllers: [Described] }, { components })
  assert.deepEqual(tags, [{ name: 'pets', description: 'The stock' }])
  assert.deepEqual(Object.keys(paths), ['/pets'])
  assert.deepEqual(paths['/pets'].get, {
    tags: ['pets'],
    operationId: 'listPets',
    deprecated: true,
    security: [{ key: [] }],
    parameters: [
      { name: 'limit', in: 'query', required: true, schema: int32, description: 'At most', example: 5 },
      { name: 'X-Tenant', in: 'header', required: true, schema: text },
    ],
    responses: {
      200: {
        description: 'The ids',
        headers: { 'X-Total': { schema: text } },
        content: { 'application/json': { schema: { type: 'array', items: int32 } } },
      },
      404: {
        description: 'Not Found',
        content: { 'application/problem+json': { schema: ref('ProblemDetail') } },
      },
    },
  })
})

test("a prefix is listed once, below the server's URL, with the API version", async () => {
  @RestController
  class Root {
    @GetMapping({ version: '1.2' })
    root() {}
  }
  const options = { controllers: [Root], prefix: '/api/:tenant', apiVersion: { header: 'X-V' } }
  const [{ paths }] = await documentsOf(options, { servers: [{ url: 'http://localhost/api' }] })
  assert.deepEqual(Object.keys(paths), ['/{tenant}'])
  assert.deepEqual(parametersOf(paths['/{tenant}'].get), { 'path tenant!': text, 'header X-V!': text })
})

test('a mistake in an annotation stops start-up', async () => {
  @RestController
  class Wrong {
    @GetMapping('/a')
    @ApiResponse({ responseCode: '40' })
    a() {}

    @GetMapping('/b')
    @Operation({ sumary: 'B' } as object)
    b() {}
  }
  const [first, second] = await problemsOf({ controllers: [Wrong] }, withSwagger())
  assert.deepEqual([first?.code, first?.where], ['SPRING_BAD_ATTRIBUTE', 'Wrong.a()'])
  assert.equal(second?.fix, 'Did you mean "summary"?')
})
