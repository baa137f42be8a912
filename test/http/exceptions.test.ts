import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as http from '../../src/http/index.js'
import { createApp } from '../create-app.js'

const cause = new Error('boom')
const TYPES = ['application/json', 'text/plain']
const ACCEPT = { Accept: ['application/json, text/plain'] }

const cases: [error: http.ErrorResponseException, status: number, detail?: string, headers?: object][] = [
  [new http.ErrorResponseException(410), 410],
  [new http.ResponseStatusException(410, 'why'), 410, 'why'],
  [
    new http.HttpRequestMethodNotSupportedException('PUT', ['GET', 'POST']),
    405,
    "Method 'PUT' is not supported.",
    { Allow: ['GET, POST'] },
  ],
  [
    new http.HttpMediaTypeNotSupportedException('text/html', TYPES, 'PATCH'),
    415,
    "Content-Type 'text/html' is not supported.",
    { ...ACCEPT, 'Accept-Patch': ACCEPT.Accept },
  ],
  [
    new http.HttpMediaTypeNotSupportedException(undefined, TYPES, 'POST'),
    415,
    "Content-Type 'null' is not supported.",
    ACCEPT,
  ],
  [
    new http.HttpMediaTypeNotSupportedException('x', [], 'PATCH', cause),
    415,
    'Could not parse Content-Type.',
  ],
  [
    new http.HttpMediaTypeNotAcceptableException(TYPES),
    406,
    'Acceptable representations: [application/json, text/plain].',
    ACCEPT,
  ],
  [new http.HttpMediaTypeNotAcceptableException([], cause), 406, 'Could not parse Accept header.'],
  [new http.ServletRequestBindingException('private'), 400],
  [
    new http.MissingServletRequestParameterException('a', 'int'),
    400,
    "Required parameter 'a' is not present.",
  ],
  [new http.MissingRequestHeaderException('a', 'int'), 400, "Required header 'a' is not present."],
  [new http.MissingRequestCookieException('a', 'int'), 400, "Required cookie 'a' is not present."],
  [new http.MissingMatrixVariableException('a', 'int'), 400, "Required path parameter 'a' is not present."],
  [new http.MissingPathVariableException('a', 'int'), 500, "Required path variable 'a' is not present."],
  [
    new http.MissingPathVariableException('a', 'int', true),
    400,
    "Required path variable 'a' is not present.",
  ],
  [new http.UnsatisfiedServletRequestParameterException([['a']]), 400, 'Invalid request parameters.'],
  [new http.TypeMismatchException('v', 'int'), 400, "Failed to convert 'null' with value: 'v'"],
  [
    new http.MethodArgumentTypeMismatchException('v', 'int', 'id'),
    400,
    "Failed to convert 'id' with value: 'v'",
  ],
  [new http.HttpMessageNotReadableException('private'), 400, 'Failed to read request'],
  [new http.HttpMessageNotWritableException('private'), 500, 'Failed to write request'],
  [new http.NoHandlerFoundException('GET', '/x'), 404, 'No endpoint GET /x.'],
  [new http.NoResourceFoundException('GET', 'x/y'), 404, 'No static resource x/y.'],
  [new http.AsyncRequestTimeoutException(), 503],
  [new http.MissingServletRequestPartException('f'), 400, "Required part 'f' is not present."],
  [new http.MultipartException('private'), 400],
  [new http.MaxUploadSizeExceededException(10), 413, 'Maximum upload size exceeded'],
]

for (const [error, status, detail, headers = {}] of cases) {
  test(`${error.constructor.name} answers ${status} ${detail ?? 'with no detail'}`, () => {
    assert.equal(error.statusCode, status)
    assert.deepEqual(error.body.toJSON(), http.ProblemDetail.forStatusAndDetail(status, detail).toJSON())
    assert.deepEqual(error.headers.toJSON(), headers)
    assert.ok(error.stack?.startsWith(`${error.constructor.name}: ${error.message}\n`), error.stack)
  })
}

test("a user's subclass is named after itself, and keeps its cause", () => {
  class PetGone extends http.ResponseStatusException {}
  const error = new PetGone(410, 'why', cause)
  assert.equal(String(error), 'PetGone: 410 GONE "why"')
  assert.equal(error.cause, cause)
  assert.equal(new http.ErrorResponseException(410, cause).cause, cause)
  assert.equal('cause' in new PetGone(410), false)
})

test("a type mismatch has its argument's name, whatever the value", () => {
  const error = new http.MethodArgumentTypeMismatchException(Object.create(null), 'int', 'id', cause)
  assert.deepEqual([error.name, error.propertyName, error.requiredType], ['id', 'id', 'int'])
  assert.ok(error instanceof http.TypeMismatchException)
})

test("Fastify's own error handler sends the status and no stray header", async () => {
  const app = createApp()
  app.get('/', () => Promise.reject(new http.ResponseStatusException(409)))
  const response = await app.inject('/')
  assert.equal(response.statusCode, 409)
  assert.deepEqual(Object.keys(response.headers).sort(), [
    ...(app.initialConfig.http2 ? [] : ['connection']),
    'content-length',
    'content-type',
    'date',
  ])
})
