import assert from 'node:assert/strict'
import { EventEmitter, once } from 'node:events'
import { test } from 'node:test'
import { setImmediate } from 'node:timers/promises'
import {
  Component,
  GetMapping,
  PathVariable,
  PreDestroy,
  RequestContextHolder,
  RequestScope,
  RestController,
  Service,
  ServletUriComponentsBuilder,
  SessionScope,
  getApplicationContext,
} from '../../../index.js'
import { assertAnswers, problemsOf, start } from '../../app.js'
import { listen } from '../../socket.js'

// First, since a process that has turned it on once keeps it.
test('RequestContextHolder says how to turn it on', async () => {
  @RestController
  class Where {
    @GetMapping('/here') async here() {
      await setImmediate()
      return ServletUriComponentsBuilder.fromCurrentContextPath().path('/there').toUriString()
    }
  }
  await assertAnswers(await start({ controllers: [Where] }), [['GET /here', 500]])
  assert.throws(() => RequestContextHolder.getRequestAttributes(), /requestContext: true/)
  const app = await start({ controllers: [Where], requestContext: true, prefix: '/api' })
  await assertAnswers(app, [['GET /api/here', 'http://localhost/api/there']])
  assert.equal(RequestContextHolder.getRequestAttributes(), undefined)
})

const events = new EventEmitter()

@Component
@RequestScope
class Visitor {
  #name = ''
  isOpen = true
  get name() {
    return this.#name
  }
  set name(name: string) {
    this.#name = name
  }
  @PreDestroy close() {
    this.isOpen = false
    events.emit('closed', this.#name)
  }
}

@RestController
class Visits {
  constructor(private readonly visitor: Visitor) {}
  @GetMapping('/as/{name}') async visit(@PathVariable name: string) {
    this.visitor.name = name
    await setImmediate()
    return [this.visitor.name, this.visitor]
  }
  @GetMapping('/slow') async slow() {
    this.visitor.name = 'slow'
    const left = once(RequestContextHolder.currentRequestAttributes().response.raw, 'close')
    events.emit('entered')
    await left
    await setImmediate()
    this.visitor.name = `open: ${this.visitor.isOpen}`
  }
}

test('concurrent requests each have their own bean, destroyed afterwards', async () => {
  const app = await start({ controllers: [Visits], components: [Visitor] })
  const closed: string[] = []
  events.on('closed', (name: string) => closed.push(name))
  const answers = await Promise.all(['a', 'b'].map((name) => app.inject(`/as/${name}`)))
  assert.deepEqual(
    answers.map(({ body }) => body),
    ['["a",{"isOpen":true}]', '["b",{"isOpen":true}]'],
  )
  while (closed.length < 2) await once(events, 'closed')
  assert.deepEqual(closed.sort(), ['a', 'b'])
  assert.throws(() => getApplicationContext(app).getBean(Visitor).name, /SPRING_NO_REQUEST Visitor/)
})

test('a bean outlives a client that leaves, until the handler is done', async (t) => {
  const app = await start({ controllers: [Visits], components: [Visitor] })
  const { leave } = (await listen(t, app)).send('GET /slow')
  await once(events, 'entered')
  leave()
  assert.deepEqual(await once(events, 'closed'), ['open: true'])
})

@Service
class Prices {
  readonly secret = 'not for the store'
  of = (item: string) => item.length
}
@Component
@SessionScope
class Basket {
  total = 0
  constructor(private readonly prices: Prices) {}
  add(item: string) {
    return (this.total += this.prices.of(item))
  }
}
@RestController
class Till {
  constructor(private readonly basket: Basket) {}
  @GetMapping('/add/{item}') add(@PathVariable item: string) {
    return this.basket.add(item)
  }
}
@RestController
class Health {
  @GetMapping('/health') health() {
    return 'up'
  }
}

function jsonStore() {
  const rows = new Map<string, string>()
  const state = { reads: 0, isDown: false }
  const store = {
    get(id: string, done: (error: unknown, session?: unknown) => void) {
      state.reads++
      void setImmediate().then(() =>
        done(state.isDown ? new Error('down') : null, JSON.parse(rows.get(id) ?? 'null')),
      )
    },
    set: (id: string, session: unknown, done: () => void) => (rows.set(id, JSON.stringify(session)), done()),
    destroy: (id: string, done: () => void) => (rows.delete(id), done()),
  }
  return { rows, state, session: { store, secret: 's'.repeat(32) } }
}

test('a session bean comes back from a store with its dependencies, which are not stored', async () => {
  const { rows, state, session } = jsonStore()
  const options = { controllers: [Till, Health], components: [Basket, Prices], session }
  const [one, two] = [await start(options), await start(options)]
  const { headers } = await one.inject('/add/tea')
  const cookie = { headers: { cookie: String(headers['set-cookie']).split(';')[0] } }
  await assertAnswers(two, [
    ['GET /add/oats', '7', cookie],
    ['GET /add/oats', '4'],
  ])
  await assertAnswers(one, [['GET /add/jam', '10', cookie]])
  assert.doesNotMatch([...rows.values()].join(), /not for the store/)

  Object.assign(state, { isDown: true, reads: 0 })
  await assertAnswers(one, [['GET /health', 'up', cookie]])
  assert.equal(state.reads, 0)
  assert.ok((await one.inject({ url: '/add/jam', ...cookie })).statusCode >= 500)
})

test('what a session cannot keep fails start-up', async () => {
  @Component
  @SessionScope
  class Hidden {
    #count = 0
    next() {
      return ++this.#count
    }
  }
  @Component
  @SessionScope
  class Closing {
    @PreDestroy close() {}
  }
  const problems = await problemsOf({ components: [Hidden, Closing], session: jsonStore().session })
  assert.deepEqual(
    problems.map(({ code, where }) => `${code} ${where}`),
    ['SPRING_BAD_SCOPE Hidden', 'SPRING_BAD_SCOPE Closing'],
  )
})
