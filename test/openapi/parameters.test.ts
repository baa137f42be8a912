import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  CookieValue,
  Field,
  GetMapping,
  MatrixVariable,
  Max,
  Min,
  ModelAttribute,
  MultipartFile,
  NotBlank,
  Pageable,
  PageableDefault,
  PathVariable,
  PostMapping,
  RequestAttribute,
  RequestHeader,
  RequestMapping,
  RequestParam,
  RequestPart,
  RestController,
  Valid,
  enumOf,
  int,
  listOf,
  uuid,
} from '../../index.js'
import { documentsOf, int32, parametersOf, ref, text } from './document.js'

class Address {
  @Field city!: string
  @Field(() => Address) previous?: Address
}

class Search {
  @Field @NotBlank name!: string
  @Field(Address) address?: Address
  @Field(listOf(Address)) others: Address[] = []
}

@RestController
class Pets {
  @GetMapping('/owners/{owner-id}/pets/{code:[a-z]+}.{ext}')
  find(
    @PathVariable('owner-id', int) owner: number,
    @RequestParam({ type: int, defaultValue: '20' }) @Min(1) @Max(50) size: number,
    @RequestParam({ type: listOf(int), defaultValue: '1,2' }) ids: number[],
    @RequestParam('kind', enumOf(['CAT', 'DOG'])) kind: string,
    @RequestHeader('X-Trace', uuid) trace: string,
    @CookieValue({ defaultValue: 'on' }) dark: boolean,
    @RequestAttribute('user') user: string,
    @RequestParam all: Map<string, string>,
    @MatrixVariable({ required: false }) colour: string,
    since: Date,
  ) {}

  @GetMapping(['/files/{*path}', '/any/*/**'])
  files() {}

  @GetMapping('/paged')
  paged(@PageableDefault({ size: 5, sort: 'name' }) pageable: Pageable) {}

  @RequestMapping({ path: '/search', method: ['GET', 'POST'] })
  search(@Valid @ModelAttribute search: Search) {}

  @PostMapping('/upload')
  upload(
    @RequestParam('photos', listOf(MultipartFile)) photos: MultipartFile[],
    @RequestPart('address') address: Address,
    @RequestParam({ required: false }) note: string,
  ) {}
}

const documents = documentsOf({ controllers: [Pets], paging: { oneIndexedParameters: true } })

test('named values have their names, types, defaults and constraints', async () => {
  const [{ paths }] = await documents
  const { get } = paths['/owners/{owner-id}/pets/{code}.{ext}']
  assert.deepEqual(parametersOf(get), {
    'path owner-id!': int32,
    'path code!': { ...text, pattern: '^(?:[a-z]+)$' },
    'path ext!': text,
    'query size': { ...int32, default: 20, minimum: 1, maximum: 50 },
    'query ids': { type: 'array', items: int32, default: [1, 2] },
    'query kind!': { ...text, enum: ['CAT', 'DOG'] },
    'header X-Trace!': { ...text, format: 'uuid' },
    'cookie dark': { type: 'boolean', default: true },
    'query since': { ...text, format: 'date-time' },
  })
  assert.match(get.parameters[0].description, /;colour=/)
  assert.deepEqual([get.tags, get.operationId], [['pets'], 'find'])
})

test('wildcards become variables, and no other route shows', async () => {
  const [{ paths }] = await documents
  assert.deepEqual(Object.keys(paths).slice(1).sort(), [
    '/any/{wildcard}/{wildcard_1}',
    '/files/{path}',
    '/paged',
    '/search',
    '/upload',
  ])
})

test('a Pageable is its three parameters', async () => {
  const [{ paths }] = await documents
  assert.deepEqual(parametersOf(paths['/paged'].get), {
    'query page': { type: 'integer', minimum: 1, default: 1 },
    'query size': { type: 'integer', minimum: 1, default: 5 },
    'query sort': { type: 'array', items: text, default: ['name,ASC'] },
  })
})

test('a form object is the query of a GET and the form of a POST', async () => {
  const [{ paths }] = await documents
  const name = { ...text, minLength: 1 }
  assert.deepEqual(parametersOf(paths['/search'].get), {
    'query name!': name,
    'query address.city': text,
    'query others[0].city': text,
  })
  const properties = { name, 'address.city': text, 'others[0].city': text }
  assert.deepEqual(paths['/search'].post.requestBody.content, {
    'application/x-www-form-urlencoded': { schema: { type: 'object', properties, required: ['name'] } },
  })
})

test('files, parts and fields make a multipart body', async () => {
  const [{ paths }] = await documents
  const photos = { type: 'array', items: { ...text, format: 'binary' } }
  assert.deepEqual(paths['/upload'].post.requestBody.content['multipart/form-data'].schema, {
    type: 'object',
    properties: { photos, address: ref('Address'), note: text },
    required: ['photos', 'address'],
  })
})
