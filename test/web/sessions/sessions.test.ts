import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import cookie from '@fastify/cookie'
import hostSession from '@fastify/session'
import type { FastifyInstance } from 'fastify'
import {
  GetMapping,
  HttpSession,
  RestController,
  SessionAttributes,
  type SessionOptions,
} from '../../../index.js'
import { MemoryStore } from '../../../src/web/sessions/memory-store.js'
import { newData } from '../../../src/web/sessions/keeper.js'
import { problemsOf, start } from '../../app.js'
import { Account, Browser, controllers, DESCRIPTION, FIRST_STEP, JsonStore, LOGIN, SECRET } from './shop.js'

const host = (store?: JsonStore) => ({
  async before(app: FastifyInstance) {
    await app.register(cookie)
    await app.register(hostSession, {
      secret: SECRET,
      cookie: { secure: false },
      saveUninitialized: false,
      store,
    })
    app.get('/host/login', (request) => (Object.assign(request.session, { user: 'grace' }), 'in'))
    app.get('/host/user', (request) => (request.session as { user?: string }).user ?? 'nobody')
  },
})
const stored = (store: JsonStore, more?: SessionOptions) =>
  start({ controllers, session: { store, secret: SECRET, ...more } })

const KINDS = {
  'the default store': () => start({ controllers }),
  'a given store': () => stored(new JsonStore()),
  "the host's plugin": () => start({ controllers }, host()),
  "the host's plugin and store": () => start({ controllers }, host(new JsonStore())),
}

for (const [kind, open] of Object.entries(KINDS)) {
  describe(`with ${kind}`, () => {
    test('no session exists until one is used', async () => {
      const browser = new Browser(await open())
      assert.deepEqual(await browser.visit('/free', '/user', '/form', '/names'), [
        'free',
        'nobody',
        'blank',
        'none',
      ])
      assert.equal(browser.cookie, '')
    })

    test('an old id is dead after a change, and after the end', async () => {
      const browser = new Browser(await open())
      await browser.get(LOGIN)
      const first = new Browser(browser.app, browser.cookie)
      await browser.get('/change')
      const second = new Browser(browser.app, browser.cookie)
      assert.deepEqual([await first.get('/user'), await browser.get('/user')], ['nobody', 'ada'])
      await browser.get('/end')
      assert.equal(await second.get('/names'), 'none')
    })

    test('a session lasts through a forward', async () => {
      const browser = new Browser(await open())
      assert.deepEqual(await browser.visit('/login', '/user', LOGIN, '/login', '/user'), [
        'forwarded',
        'forwarded',
        'set',
        'forwarded',
        'forwarded',
      ])
    })

    test('form objects and flashed errors come back as instances', async () => {
      const browser = new Browser(await open())
      assert.deepEqual(
        await browser.visit(
          '/wizard/start',
          FIRST_STEP,
          '/wizard/step',
          '/submit?quantity=x',
          '/names',
          '/form',
          '/form',
        ),
        ['started', DESCRIPTION, DESCRIPTION, 302, 'order', 'true,x,NotBlank', 'blank'],
      )
    })

    test('flash attributes expire, and use prolongs a session', async (t) => {
      const browser = new Browser(await open())
      t.mock.timers.enable({ apis: ['Date'], now: Date.now() })
      await browser.visit(LOGIN, '/submit')
      const answers = []
      for (const [minutes, url] of [
        [3, '/form'],
        [29, '/user'],
        [29, '/user'],
        [32, '/user'],
      ] as const) {
        t.mock.timers.tick(minutes * 60_000)
        answers.push(await browser.get(url))
      }
      assert.deepEqual(answers, ['blank', 'ada', 'ada', 'nobody'])
    })
  })
}

test("the host's own properties are attributes", async () => {
  const browser = new Browser(await start({ controllers }, host(new JsonStore())))
  await browser.get('/host/login')
  assert.deepEqual(await browser.visit('/user', LOGIN, '/host/user'), ['grace', 'set', 'ada'])
  await browser.get('/change')
  assert.deepEqual(await browser.visit('/host/user', '/end', '/host/user'), ['ada', 'ended', 'nobody'])
})

test('the store is asked only for a signed cookie on a route that needs it, and a read writes nothing', async () => {
  const store = new JsonStore()
  const browser = new Browser(await stored(store))
  await browser.visit('/user', LOGIN, '/free', '/user')
  assert.equal(
    await new Browser(browser.app, `JSESSIONID=${[...store.records.keys()].join()}.x`).get('/user'),
    'nobody',
  )
  assert.deepEqual(store.calls, ['set', 'get'])
})

test("a slow request keeps another's attributes, and doesn't undo a logout", async () => {
  let meanwhile = ''
  @RestController
  class Slow {
    @GetMapping('/slow')
    async slow(session: HttpSession) {
      await browser.get(meanwhile)
      session.setAttribute('slow', meanwhile)
      return 'done'
    }
  }
  const browser: Browser = new Browser(
    await start({ controllers: [Account, Slow], session: { store: new JsonStore(), secret: SECRET } }),
  )
  meanwhile = '/set?name=quick&value=1'
  assert.deepEqual(await browser.visit(LOGIN, '/slow', '/names'), ['set', 'done', 'quick,slow,user'])
  meanwhile = '/end'
  assert.deepEqual(await browser.visit('/slow', '/names'), ['done', 'none'])
})

const FAULTS = {
  fails: (...args: unknown[]) => (args.at(-1) as (error: Error) => void)(new Error('down')),
  throws: () => assert.fail('down'),
  rejects: () => Promise.reject(new Error('down')),
  hangs: () => {},
}

for (const [fault, call] of Object.entries(FAULTS)) {
  test(`when the store ${fault}, only requests that need it fail`, async () => {
    const store = new JsonStore()
    const browser = new Browser(await stored(store, { storeTimeout: 200 }))
    await browser.get(LOGIN)
    Object.assign(store, { get: call, set: call })
    assert.deepEqual(await browser.visit('/user', '/free', '/form'), [503, 'free', 'blank'])
    const { statusCode, headers } = await browser.app.inject('/submit')
    assert.deepEqual([statusCode, headers.location, headers['set-cookie']], [503, undefined, undefined])
    for (const name of ['get', 'set']) Reflect.deleteProperty(store, name)
    assert.equal(await browser.get('/user'), 'ada')
  })
}

test("what can't be stored fails the request that set it", async () => {
  class Cart {}
  @RestController
  class Carts {
    @GetMapping('/cart')
    cart(session: HttpSession) {
      session.setAttribute('cart', new Cart())
      return 'kept'
    }
  }
  const session = { store: new JsonStore(), secret: SECRET }
  const apps = [
    await start({ controllers: [Carts], session }),
    await start({ controllers: [Carts] }, host(new JsonStore())),
    await start({ controllers: [Carts], session: { ...session, classes: [Cart] } }),
    await start({ controllers: [Carts] }),
  ]
  assert.deepEqual(await Promise.all(apps.map((app) => new Browser(app).get('/cart'))), [
    500,
    500,
    'kept',
    'kept',
  ])
})

test("the cookie is Boot's, is secure over HTTPS, and can be configured", async () => {
  const cookieOf = async (session: SessionOptions, protocol = 'http') => {
    const app = await start({ controllers, session }, { server: { trustProxy: true } })
    const { headers } = await app.inject({ url: LOGIN, headers: { 'x-forwarded-proto': protocol } })
    return String(headers['set-cookie']).replace(/=[^;]+/, '=')
  }
  assert.equal(await cookieOf({}), 'JSESSIONID=; Path=/; HttpOnly')
  assert.equal(await cookieOf({}, 'https'), 'JSESSIONID=; Path=/; HttpOnly; Secure')
  assert.equal(
    await cookieOf({ cookie: { name: 'sid', path: '/a', sameSite: 'lax', maxAge: 60_000 } }),
    'sid=; Max-Age=60; Path=/a; HttpOnly; SameSite=Lax',
  )
})

test('an earlier secret is still accepted', async () => {
  const store = new JsonStore()
  const browser = new Browser(await stored(store))
  await browser.get(LOGIN)
  const next = SECRET.toUpperCase()
  assert.equal(
    await new Browser(await stored(store, { secret: [next, SECRET] }), browser.cookie).get('/user'),
    'ada',
  )
  assert.equal(
    await new Browser(await stored(store, { secret: next }), browser.cookie).get('/user'),
    'nobody',
  )
})

test('the default store is bounded, and clients without cookies displace only each other', () => {
  const store = new MemoryStore(10)
  store.add('regular', newData(60_000))
  store.get('regular')
  for (let index = 0; index < 100; index++) store.add(`once ${index}`, newData(60_000))
  assert.deepEqual(
    [store.size, ...['regular', 'once 0', 'once 99'].map((id) => store.get(id) !== undefined)],
    [10, true, false, true],
  )
})

test('mistakes fail start-up', async () => {
  @RestController
  @SessionAttributes([])
  class Empty {
    @GetMapping('/')
    index() {}
  }
  const store = new JsonStore()
  const problems = [
    await problemsOf({ session: { store } }),
    await problemsOf({ session: { secret: 'hush' } }),
    await problemsOf({ session: { store: {} as never } }),
    await problemsOf({ session: { timeout: 0 } }),
    await problemsOf({ session: { cookie: { name: 'a b' } } }),
    await problemsOf({ session: { store, secret: SECRET } }, host()),
    await problemsOf({ controllers: [Empty] }),
  ].flat()
  assert.deepEqual(
    problems.map(({ code }) => code),
    [...Array<string>(6).fill('SPRING_BAD_OPTION'), 'SPRING_BAD_ATTRIBUTE'],
  )
  assert.doesNotMatch(problems.join(), /hush/)
})
