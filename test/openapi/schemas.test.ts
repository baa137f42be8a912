import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as v from 'valibot'
import { z } from 'zod'
import {
  Each,
  Email,
  Field,
  Hidden,
  JsonIgnore,
  JsonProperty,
  NotBlank,
  NotNull,
  Pattern,
  Positive,
  PostMapping,
  RequestBody,
  ResponseStatus,
  RestController,
  RouteOptions,
  Schema,
  Size,
  int,
  listOf,
  mapOf,
} from '../../index.js'
import { documentsOf, int32, ref, text, type Json } from './document.js'

@Schema({ name: 'Group', description: 'A branch' })
class Category {
  @Field(int) @JsonProperty({ access: 'READ_ONLY' }) id!: number
  @Field @NotBlank @Size({ min: 2, max: 9 }) @Pattern('\\w+') displayName!: string
  @Field @JsonProperty('mail') @Email @NotNull({ groups: 'create' }) email!: string
  @Field @Positive @Schema({ example: '1.5', nullable: true }) weight!: number
  @Field(() => Category) @Schema({ description: 'Above it' }) parent?: Category
  @Field(listOf(String)) @Each(Size({ max: 3 })) tags: string[] = []
  @Field(mapOf(int)) counts = new Map<string, number>()
  @Field @JsonIgnore secret!: string
  @Field @Hidden internal!: string
  @Schema({ requiredMode: 'REQUIRED' }) isLeaf: boolean = true
}

const Tree = z.object({
  size: z.number().gt(0).nullable(),
  kind: z.literal('tree'),
  planted: z.date().optional(),
  get branches() {
    return z.array(Tree)
  },
})

const namesake = () => {
  class Group {
    @Field title!: string
  }
  return Group
}

class Summary {
  static from(category: Category): Summary {
    return new Summary()
  }
}

@RestController
class Bodies {
  @PostMapping('/categories')
  add(@RequestBody category: Category): Category {
    return category
  }

  @PostMapping('/summary')
  summary(): Summary {
    return new Summary()
  }

  @PostMapping('/groups')
  group(@RequestBody({ type: namesake(), required: false }) group: unknown) {}

  @PostMapping('/trees')
  plant(@RequestBody(Tree) tree: unknown) {}

  @PostMapping('/opaque')
  opaque(@RequestBody(v.object({ a: v.string() })) value: unknown) {}

  @PostMapping({ path: '/bytes', consumes: 'image/*', produces: 'text/csv' })
  @ResponseStatus(201)
  bytes(@RequestBody bytes: Buffer): string {
    return ''
  }

  @PostMapping('/fastify')
  @RouteOptions({
    schema: {
      querystring: { type: 'object', properties: { q: text } },
      response: { 200: { type: 'object', properties: { a: { ...text, nullable: true } } } },
    },
  })
  fastify() {}
}

const documents = documentsOf({ controllers: [Bodies], json: { propertyNamingStrategy: 'SNAKE_CASE' } })
const bodyOf = ({ paths }: Json, path: string) =>
  paths[path].post.requestBody.content['application/json'].schema

test('a class is a component, with the names of its JSON and its constraints', async () => {
  const [document] = await documents
  assert.deepEqual(bodyOf(document, '/categories'), ref('Group'))
  assert.deepEqual(document.paths['/categories'].post.responses, {
    200: { description: 'OK', content: { 'application/json': { schema: ref('Group') } } },
  })
  assert.deepEqual(document.components.schemas.Group, {
    type: 'object',
    description: 'A branch',
    required: ['display_name', 'is_leaf'],
    properties: {
      id: { ...int32, readOnly: true },
      display_name: { ...text, minLength: 2, maxLength: 9, pattern: '^(?:\\w+)$' },
      mail: { ...text, format: 'email' },
      weight: { type: ['number', 'null'], exclusiveMinimum: 0, examples: [1.5] },
      parent: { ...ref('Group'), description: 'Above it' },
      tags: { type: 'array', items: { ...text, maxLength: 3 } },
      counts: { type: 'object', additionalProperties: int32 },
      is_leaf: { type: 'boolean', readOnly: true },
    },
  })
})

test('OpenAPI 3.0 gets its own dialect', async () => {
  const { weight, parent } = (await documents)[1].components.schemas.Group.properties
  assert.deepEqual(weight, {
    type: 'number',
    nullable: true,
    minimum: 0,
    exclusiveMinimum: true,
    example: 1.5,
  })
  assert.deepEqual(parent, { allOf: [ref('Group')], description: 'Above it' })
})

test('two classes of one name stay apart', async () => {
  const [document] = await documents
  assert.deepEqual(bodyOf(document, '/groups'), ref('Group_1'))
  assert.equal(document.paths['/groups'].post.requestBody.required, false)
})

test('a Standard Schema shows its JSON Schema, where it has one', async () => {
  const [document, older] = await documents
  assert.deepEqual(bodyOf(document, '/trees').properties.branches, { type: 'array', items: ref('Schema') })
  assert.deepEqual(older.components.schemas.Schema.properties.kind, { ...text, enum: ['tree'] })
  assert.deepEqual(bodyOf(document, '/opaque'), {})
})

test('consumes, produces and @ResponseStatus show', async () => {
  const { requestBody, responses } = (await documents)[0].paths['/bytes'].post
  assert.deepEqual(requestBody.content, { 'image/*': { schema: { ...text, format: 'binary' } } })
  assert.deepEqual(responses, { 201: { description: 'Created', content: { 'text/csv': { schema: text } } } })
})

test("a route's own Fastify schemas show", async () => {
  const { parameters, responses } = (await documents)[0].paths['/fastify'].post
  assert.deepEqual(parameters, [{ name: 'q', in: 'query', required: false, schema: text }])
  assert.deepEqual(responses[200].content['application/json'].schema.properties.a, {
    type: ['string', 'null'],
  })
})

test('a returned class that declares nothing is not guessed at', async () => {
  assert.deepEqual((await documents)[0].paths['/summary'].post.responses[200].content, {
    '*/*': { schema: {} },
  })
})
