import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import {
  asyncDispatch,
  content,
  get,
  post,
  print,
  ServletException,
  standaloneSetup,
  status,
  type MvcResult,
} from '../../../src/testing/index.js'
import { Api, Missing, Pages } from './shop.js'

const api = new Api()
const mvc = await standaloneSetup(api, Pages).build()
const asyncStarted = (result: MvcResult): void => assert.ok(result.asyncStarted)

describe('a result', () => {
  it('has the handler, the view and the model, and forwards to the name', async () => {
    const { handler, modelAndView, response, asyncStarted } = await mvc.perform(get('/page')).andReturn()
    assert.deepEqual(
      [handler?.methodName, modelAndView?.viewName, modelAndView?.model.get('title'), asyncStarted],
      ['page', 'pets/list', 'Pets', false],
    )
    assert.deepEqual(
      [response.status, response.forwardedUrl, response.contentAsString],
      [200, 'pets/list', ''],
    )
  })

  it("doesn't follow a forward", async () => {
    const { response, modelAndView } = await mvc.perform(get('/forward'))
    assert.deepEqual([response.forwardedUrl, modelAndView?.model.has('title')], ['/page', false])
  })

  it('has the flash attributes of a redirect', async () => {
    const { flashMap, response } = await mvc.perform(post('/save'))
    assert.deepEqual([[...flashMap], response.redirectedUrl], [[['message', 'Saved']], '/page'])
  })

  it('has the reason and the exception in place of the error page', async () => {
    const { response, resolvedException } = await mvc.perform(get('/gone'))
    assert.deepEqual(
      [
        response.status,
        response.errorMessage,
        response.contentAsString,
        response.contentType,
        resolvedException?.name,
      ],
      [410, 'Left', '', undefined, 'ResponseStatusException'],
    )
    await mvc.perform(post('/page')).andExpectAll(status().isMethodNotAllowed(), content().string(''))
    await mvc.perform(get('/nowhere')).andExpectAll(status().isNotFound(), content().string(''))
  })

  it('is a rejection when nothing handles an error', async () => {
    await assert.rejects(
      mvc.perform(get('/missing')).andReturn(),
      (error) => error instanceof ServletException && error.cause instanceof Missing,
    )
  })

  it('is final for a promise and a callable, with or without asyncDispatch', async () => {
    for (const [path, value] of [
      ['/promise', 'kept'],
      ['/callable', 'called'],
    ] as const) {
      const result = await mvc.perform(get(path)).andExpect(asyncStarted).andExpect(content().string(value))
      assert.equal(result.asyncResult, value)
      await mvc.perform(asyncDispatch(result)).andExpect(content().string(value))
    }
    const plain = await mvc.perform(get('/page'))
    assert.throws(() => asyncDispatch(plain), { code: 'SPRING_BAD_TEST' })
  })

  it('lets the test complete a deferred result', async () => {
    const result = await mvc.perform(get('/deferred')).andExpect(asyncStarted).andReturn()
    api.waiting.pop()?.setResult('late')
    await mvc.perform(asyncDispatch(result)).andExpect(content().string('late'))
  })

  it('is printed', async () => {
    let text = ''
    await mvc.perform(get('/page').accept('text/html')).andDo(print({ write: (chunk) => (text += chunk) }))
    assert.match(
      text,
      /^Request: GET \/page\n {2}Accept: text\/html[^]*Pages\.page\(\)[^]*title: 'Pets'[^]*Response: 200/,
    )
  })
})
