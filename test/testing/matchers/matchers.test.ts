import assert, { AssertionError } from 'node:assert/strict'
import { after, test } from 'node:test'
import { HttpStatus } from '../../../index.js'
import {
  get,
  hasItem,
  hasProperty,
  hasSize,
  MockMvcResultMatchers as all,
  post,
  standaloneSetup,
  type MockHttpServletRequestBuilder,
  type ResultMatcher,
} from '../../../src/testing/index.js'
import { JSON_BODY, Pet, Shop } from './shop.js'

const mvc = await standaloneSetup(new Shop()).build()
after(() => mvc.close())

type Request = () => MockHttpServletRequestBuilder
/** Arguments with which it passes, then those with which it fails: on another request, if one is given. */
type Row = [request: Request, passing: unknown[], failing: unknown[], other?: Request]

const at =
  (path: string): Request =>
  () =>
    get(path)
const [json, xml, later, forward] = [at('/json'), at('/text/xml'), at('/later'), at('/forward')]
const valid: Request = () => post('/form').param('age', '3').requestAttr('tenant', 'north')
const invalid: Request = () => post('/form').param('age', 'x')
const save: Request = () => post('/save')
const answering = (code: number): Row => [
  at(`/status/${code}`),
  [],
  [],
  at(`/status/${code === 200 || code === 204 ? 404 : 200}`),
]

const namedStatuses = Object.entries(HttpStatus).map(([name, code]): [string, Row] => [
  `is${name.replace(/([A-Z])([A-Z]*)_?/g, (_, first: string, rest: string) => first + rest.toLowerCase())}`,
  answering(code),
])

// For jsonPath and xpath, the first argument is the expression.
const TABLE: Record<keyof typeof all, Row | Record<string, Row>> = {
  status: {
    ...Object.fromEntries(namedStatuses),
    is: [json, [200], [201]],
    is1xxInformational: answering(102),
    is2xxSuccessful: answering(204),
    is3xxRedirection: answering(302),
    is4xxClientError: answering(404),
    is5xxServerError: answering(503),
    reason: [at('/refused'), ['Taken'], ['Free']],
  },
  header: {
    string: [json, ['x-tag', 'a'], ['x-tag', 'b']],
    stringValues: [json, ['X-Tag', 'a', 'b'], ['X-Tag', hasItem('c')]],
    exists: [json, ['X-Tag'], ['X-Gone']],
    doesNotExist: [json, ['X-Gone'], ['X-Tag']],
    longValue: [json, ['X-Count', 9007199254740993n], ['X-Count', 9007199254740992]],
    dateValue: [json, ['X-Seen', 5999], ['X-Seen', new Date(6000)]],
  },
  cookie: {
    exists: [json, ['id'], ['gone']],
    doesNotExist: [json, ['gone'], ['id']],
    value: [json, ['id', '7'], ['gone', '7']],
    maxAge: [json, ['id', 60], ['id', -1]],
    path: [json, ['id', '/p'], ['id', '/']],
    domain: [json, ['id', 'localhost'], ['id', 'other']],
    sameSite: [json, ['id', 'Lax'], ['id', 'Strict']],
    secure: [json, ['id', true], ['id', false]],
    httpOnly: [json, ['id', true], ['id', false]],
    partitioned: [json, ['id', true], ['id', false]],
    comment: [json, ['id', null], ['id', 'note']],
    version: [json, ['id', 0], ['id', 1]],
    attribute: [json, ['id', 'SAMESITE', 'Lax'], ['id', 'Priority', 'High']],
  },
  content: {
    contentType: [json, ['Application/JSON'], ['application/json;charset=UTF-8']],
    contentTypeCompatibleWith: [json, ['application/*'], ['text/*']],
    encoding: [json, ['utf-8'], ['UTF-16']],
    string: [json, [/Leo/], ['Leo']],
    bytes: [json, [Buffer.from(JSON_BODY)], [Buffer.from('{}')]],
    json: [json, [{ tags: ['old', /^c/] }], ["{name: 'Leo'}", 'STRICT']],
    xml: [xml, ['<pet tame="true"><age>3</age> <name>Leo</name></pet>'], ['<pet/>']],
    node: [xml, [hasProperty('nodeType', 9)], [hasProperty('nodeType', 1)]],
    formData: [at('/text/form'), [{ a: ['1', '2'], b: 'x y' }], [{ b: 'x y' }]],
    formDataContains: [at('/text/form'), [new Map([['a', '1']])], [{ c: '1' }]],
    multipartData: [at('/text/parts'), [{ a: '1', f: Buffer.from('hi') }], [{ a: '1' }]],
    multipartDataContains: [at('/text/parts'), [{ f: 'hi' }], [{ f: Buffer.from('ho') }]],
  },
  jsonPath: {
    prefix: [at('/text/guarded'), ['$[0]', ")]}',"], ['$[0]', 'for(;;);']],
    value: [json, ['id', 9007199254740993n], ['id', 9007199254740992]],
    exists: [json, ['name'], ['owner']],
    doesNotExist: [json, ['owner'], ['name']],
    hasJsonPath: [json, ['owner'], ['gone']],
    doesNotHaveJsonPath: [json, ['gone'], ['owner']],
    isEmpty: [json, ['owner'], ['tags']],
    isNotEmpty: [json, ['tags'], ['owner']],
    isString: [json, ['name'], ['id']],
    isBoolean: [json, ['tame'], ['name']],
    isNumber: [json, ['id'], ['name']],
    isArray: [json, ['tags'], ['vet']],
    isMap: [json, ['vet'], ['tags']],
  },
  xpath: {
    exists: [xml, ['/pet/name'], ['/pet/vet']],
    doesNotExist: [xml, ['/pet/vet'], ['/pet/name']],
    nodeCount: [xml, ['/pet/*', 2], ['/pet/*', 1]],
    node: [xml, ['/pet/*', hasProperty('nodeName', 'name')], ['/pet/*', hasProperty('nodeName', 'age')]],
    nodeList: [xml, ['/pet/*', hasSize(2)], ['/pet/*', hasSize(1)]],
    string: [xml, ['//name', 'Leo'], ['//name', 'Max']],
    number: [xml, ['//age', 3], ['count(//age)', 3]],
    booleanValue: [xml, ['/pet/@tame', true], ['//name', true]],
  },
  model: {
    attribute: [valid, ['pet', Object.assign(new Pet(), { age: 3 })], ['pet', { age: 4 }]],
    attributeExists: [valid, ['pet', 'title'], ['pet', 'gone']],
    attributeDoesNotExist: [valid, ['gone'], ['gone', 'pet']],
    attributeHasErrors: [invalid, ['pet'], ['pet'], valid],
    attributeHasNoErrors: [valid, ['pet'], ['pet'], invalid],
    attributeErrorCount: [invalid, ['pet', 1], ['pet', 2]],
    attributeHasFieldErrors: [invalid, ['pet', 'age'], ['pet', 'age', 'name']],
    attributeHasFieldErrorCode: [invalid, ['pet', 'age', 'typeMismatch'], ['pet', 'age', 'Min']],
    errorCount: [invalid, [1], [0]],
    hasErrors: [invalid, [], [], valid],
    hasNoErrors: [valid, [], [], invalid],
    size: [valid, [2], [3]],
  },
  view: { name: [valid, ['pets/form'], ['pets/form'], json] },
  flash: {
    attribute: [save, ['message', 'Saved'], ['message', 'Lost']],
    attributeExists: [save, ['message'], ['message', 'gone']],
    attributeCount: [save, [1], [0]],
  },
  handler: {
    handlerType: [json, [Shop], [Pet]],
    methodName: [json, ['json'], ['json'], at('/nowhere')],
    method: [json, [Reflect.get(Shop.prototype, 'json')], [Reflect.get(Shop.prototype, 'text')]],
  },
  request: {
    asyncStarted: [later, [], [], json],
    asyncNotStarted: [json, [], [], later],
    asyncResult: [later, ['done'], ['undone']],
    attribute: [valid, ['tenant', 'north'], ['tenant', 'south']],
    sessionAttribute: [valid, ['user', 'ann'], ['user', 'ann'], json],
    sessionAttributeDoesNotExist: [valid, ['gone'], ['gone', 'user']],
  },
  redirectedUrl: [save, ['/pets/7/visits'], [null]],
  redirectedUrlTemplate: [save, ['/pets/{id}/visits', 7], ['/pets/{id}/visits', 8]],
  redirectedUrlPattern: [save, ['/**/{id:\\d+}/vis?t*'], ['/pets/*']],
  forwardedUrl: [forward, ['/status/200'], ['/status/200'], json],
  forwardedUrlTemplate: [forward, ['/status/{code}', 200], ['/status/{code}', 201]],
  forwardedUrlPattern: [forward, ['/status/*'], ['/**'], json],
}

type Make = (...args: unknown[]) => ResultMatcher
const groupOf = (name: string, expression?: unknown): Record<string, Make> =>
  (Reflect.get(all, name) as (expression?: unknown) => Record<string, Make>)(expression)
const takesExpression = (name: string): boolean => name === 'jsonPath' || name === 'xpath'

function testRow(name: string, make: Make, [request, passing, failing, other = request]: Row): void {
  test(`${name} passes`, async () => {
    await mvc.perform(request()).andExpect(make(...passing))
  })
  test(`${name} fails`, async () => {
    const matcher = make(...failing)
    await assert.rejects(
      async () => mvc.perform(other()).andExpect(matcher),
      (error) => error instanceof AssertionError && error.actual !== error.expected,
    )
  })
}

for (const [name, entry] of Object.entries(TABLE)) {
  if (Array.isArray(entry)) {
    testRow(name, Reflect.get(all, name) as Make, entry)
    continue
  }
  test(`the table has every method of ${name}()`, () => {
    const methods = Object.keys(groupOf(name, takesExpression(name) ? 'a' : undefined))
    assert.deepEqual(Object.keys(entry).sort(), methods.sort())
  })
  for (const [method, row] of Object.entries(entry)) {
    const make: Make = (...args) => {
      if (method === 'prefix')
        return all
          .jsonPath(args[0] as string)
          .prefix(args[1] as string)
          .value(1)
      return groupOf(name, takesExpression(name) ? args.shift() : undefined)[method]!(...args)
    }
    testRow(`${name}().${method}`, make, row)
  }
}

test('the table has every matcher', () => {
  assert.deepEqual(Object.keys(TABLE).sort(), Object.keys(all).sort())
})
