import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import {
  content,
  del,
  get,
  head,
  MockCookie,
  MockHttpSession,
  MockMultipartFile,
  MockMvcRequestBuilders,
  MockPart,
  multipart,
  options,
  patch,
  post,
  put,
  standaloneSetup,
  status,
} from '../../../src/testing/index.js'
import { Api, Pages } from './shop.js'

const FORM = 'application/x-www-form-urlencoded'
const mvc = await standaloneSetup(Api, Pages).build()

describe('request builders', () => {
  const rows = {
    'a template': [
      get('/echo/{name}?x={x}', 'a b', '&'),
      'GET a b http://localhost/echo/a%20b?x=%26 127.0.0.1',
    ],
    put: [put('/echo/a'), 'PUT a http://localhost/echo/a 127.0.0.1'],
    patch: [patch('/echo/a').secure(true), 'PATCH a https://localhost/echo/a 127.0.0.1'],
    del: [del('/echo/a').remoteAddress('192.0.2.1'), 'DELETE a http://localhost/echo/a 192.0.2.1'],
    'a whole URL': [
      MockMvcRequestBuilders.request('POST', 'https://pets.test:8443/echo/a'),
      'POST a https://pets.test:8443/echo/a 127.0.0.1',
    ],
    head: [head('/echo/a'), ''],
    options: [options('/gone'), ''],
    parameters: [get('/params?q=1').param('q', 2, 'é&').queryParam('q', 3), '1|2|é&|3'],
    'a template as written': [get('/params?q=a%20b+c'), 'a%20b+c'],
    'a URL as encoded': [get(new URL('http://localhost/params?q=a%20b+c')), 'a b c'],
    'a query beside a form': [
      post('/body').contentType(FORM).queryParam('b', 2).param('a', 1),
      `a=1|${FORM}`,
    ],
    'form fields': [post('/params').formFields({ q: ['a+', 'b'] }), 'a+|b'],
    'parameters as a form': [post('/body').contentType(FORM).param('a', 1), `a=1|${FORM}`],
    'parameters with no body': [post('/body').param('a', 1), 'undefined|undefined'],
    content: [
      post('/body').contentType('text/plain').characterEncoding('UTF-8').content('é'),
      'é|text/plain;charset=UTF-8',
    ],
    'cookie and locale': [
      get('/taste').cookie(new MockCookie('flavour', 'mint')).locale('fr_CA'),
      'mint fr-CA',
    ],
    'a post-processor': [get('/params').with((request) => request.addParameter('q', 'added')), 'added'],
    'attributes and a principal': [
      get('/inputs').requestAttr('tenant', 'a').sessionAttr('cart', 'b').principal({ name: 'c' }),
      'a b c',
    ],
  } as const
  for (const [name, [request, expected]] of Object.entries(rows))
    it(`sends ${name}, as often as it is performed`, async () => {
      await mvc.perform(request).andExpectAll(status().isOk(), content().string(expected))
      await mvc.perform(request).andExpect(content().string(expected))
    })

  it('uploads files and parts', async () => {
    const { response } = await mvc.perform(
      multipart('PUT', '/upload')
        .file(new MockMultipartFile('photo', 'lé"o.png', 'image/png', Buffer.of(0, 255)))
        .part(new MockPart('pet', undefined, '{"id":7}', 'application/json'))
        .param('note', 'new'),
    )
    assert.deepEqual(JSON.parse(response.contentAsString), [
      'lé"o.png',
      'image/png',
      '00ff',
      { id: 7 },
      'new',
    ])
  })

  it('starts a session only when asked, and uses a given one', async () => {
    assert.equal((await mvc.perform(get('/inputs'))).request.session, undefined)
    const session = new MockHttpSession()
    await mvc.perform(get('/count').session(session))
    const { response } = await mvc.perform(get('/count').session(session))
    assert.deepEqual([session.getAttribute('count'), session.isNew, response.cookies], [2, false, []])
    await mvc.perform(get('/logout').session(session))
    assert.equal(session.isInvalid, true)
    await mvc.perform(get('/count').session(session)).andExpect(content().string('1'))
  })

  it('puts flash attributes in the model', async () => {
    const { modelAndView } = await mvc.perform(get('/page').flashAttr('message', 'Hi'))
    assert.equal(modelAndView?.model.get('message'), 'Hi')
  })

  it('has the context path in a redirect, and not in a forward', async () => {
    assert.equal(
      (await mvc.perform(post('/app/save').contextPath('/app'))).response.redirectedUrl,
      '/app/page',
    )
    assert.equal((await mvc.perform(get('/app/forward').contextPath('/app'))).response.forwardedUrl, '/page')
  })

  it('refuses what it cannot send', async () => {
    const code = { code: 'SPRING_BAD_TEST' }
    assert.throws(() => get('pets'), code)
    assert.throws(() => get('/').param('q'), code)
    assert.throws(() => get('/').cookie('a', 'b; c=d'), code)
    assert.throws(() => post('/').content({} as never), code)
    assert.throws(() => get('/').header('a', 'b\r\nc: d'), TypeError)
    await assert.rejects(mvc.perform(get('/apple').contextPath('/app')).andReturn(), code)
    await assert.rejects(mvc.perform(post('/').content('a').formField('b', 1)).andReturn(), code)
  })
})
