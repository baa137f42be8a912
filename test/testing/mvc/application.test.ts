import assert from 'node:assert/strict'
import { after, describe, it } from 'node:test'
import springMapping, {
  Component,
  GetMapping,
  PreDestroy,
  RequestScope,
  RestController,
  SessionScope,
  Value,
} from '../../../index.js'
import {
  content,
  dirtiesContext,
  get,
  inRequest,
  MockHttpSession,
  testApplication,
  webAppContextSetup,
  type ApplicationSetup,
} from '../../../src/testing/index.js'

@Component
class Greeter {
  isClosed = false
  constructor(@Value('${greeting}') private readonly greeting: string) {}
  greet() {
    return this.greeting
  }
  @PreDestroy close() {
    this.isClosed = true
  }
}

@Component
@SessionScope
class Cart {
  items = 0
}

@Component
@RequestScope
class Visit {
  steps = 0
}

@RestController
class Shop {
  constructor(
    readonly greeter: Greeter,
    readonly cart: Cart,
    readonly visit: Visit,
  ) {}
  @GetMapping('/greet') greet() {
    return this.greeter.greet()
  }
  @GetMapping('/add') add() {
    return `${++this.cart.items} ${++this.visit.steps}`
  }
}

const options = () => ({
  controllers: [Shop],
  components: [Greeter, Cart, Visit],
  properties: { greeting: 'Hello' },
})

describe('testApplication', () => {
  after(dirtiesContext)

  it('starts an equal configuration once, until it is dirtied', async () => {
    const [first, second] = await Promise.all([testApplication(options()), testApplication(options())])
    assert.equal(first, second)
    const greeter = first.getBean(Greeter)
    const { handler } = await (await webAppContextSetup(options()).build()).perform(get('/greet'))
    assert.equal(handler?.bean, first.getBean(Shop))
    await first.dirtiesContext()
    assert.equal(greeter.isClosed, true)
    assert.notEqual(await testApplication(options()), first)
  })

  it('applies profiles, properties and mocks', async () => {
    const shop = await testApplication(options(), { activeProfiles: 'test', properties: { greeting: 'Hi' } })
    assert.deepEqual(
      [shop.context.environment.activeProfiles, shop.getBean(Greeter).greet()],
      [['test'], 'Hi'],
    )
    const mocked = await testApplication(options(), { mockBeans: [[Greeter, { greet: () => 'Mock' }]] })
    await (
      await webAppContextSetup(mocked).build()
    )
      .perform(get('/greet'))
      .andExpect(content().string('Mock'))
  })

  it('tells mocks apart that look alike', async () => {
    const withMock = (mock: object) => testApplication(options(), { mockBeans: [[Greeter, mock]] })
    const mock = {}
    assert.equal(await withMock(mock), await withMock(mock))
    assert.notEqual(await withMock(mock), await withMock({}))
  })

  it('takes a function, and keeps no failed start', async () => {
    let starts = 0
    const setup: ApplicationSetup = (app, testOptions) => {
      if (++starts === 1) throw new Error('Not yet')
      return app.register(springMapping, { ...options(), ...testOptions })
    }
    const settings = { properties: { greeting: 'Yo' } }
    await assert.rejects(testApplication(setup, settings), /Not yet/)
    await testApplication(setup, settings)
    assert.deepEqual([(await testApplication(setup, settings)).getBean(Greeter).greet(), starts], ['Yo', 2])
    await assert.rejects(testApplication(setup, { mocks: [] } as never), /mocks/)
  })

  it('serves scoped beans, with a controller or without', async () => {
    const shop = await testApplication(options())
    const mvc = await webAppContextSetup(shop).build()
    const session = new MockHttpSession()
    await mvc.perform(get('/add').session(session)).andExpect(content().string('1 1'))
    assert.equal(await inRequest(() => shop.getBean(Shop).add(), get('/').session(session)), '2 1')
    assert.equal(session.getAttribute<Cart>('scopedTarget.cart')?.items, 2)
    assert.equal(await inRequest(() => shop.getBean(Cart).items), 0)
    await assert.rejects(
      inRequest(() => assert.fail('Inside')),
      /Inside/,
    )
  })
})
