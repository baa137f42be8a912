import assert from 'node:assert/strict'
import { EventEmitter } from 'node:events'
import { test } from 'node:test'
import { setImmediate } from 'node:timers/promises'
import {
  ApplicationContext,
  Args,
  Autowired,
  Bean,
  Component,
  Configuration,
  GetMapping,
  InjectionToken,
  MessageSource,
  PostConstruct,
  PreDestroy,
  Primary,
  Profile,
  Qualifier,
  Repository,
  RestController,
  Service,
  Value,
  getApplicationContext,
  int,
  listOf,
  mapOf,
  type SpringMappingOptions,
} from '../../index.js'
import type { Context } from '../../src/context/context.js'
import { assertAnswers, problemsOf, start } from '../app.js'

const contextOf = async (options: SpringMappingOptions) =>
  getApplicationContext(await start(options)) as Context
const messagesOf = async (options: SpringMappingOptions) =>
  (await problemsOf(options)).map(({ message }) => message).join('\n')

interface Clock {
  now(): number
}
const CLOCK = new InjectionToken<Clock>('Clock')

abstract class Store {
  abstract readonly kind: string
}
@Repository
class Disk extends Store {
  kind = 'disk'
}
@Repository('cloud')
class Remote extends Store {
  kind = 'remote'
}
@Service
class Pets {
  constructor(readonly store: Store) {}
}
@RestController
class Shop {
  constructor(readonly pets: Pets) {}
  @GetMapping('/kind') kind() {
    return this.pets.store.kind
  }
}

test('a controller is built with what it needs, in any order of listing', async () => {
  await assertAnswers(await start({ controllers: [Shop], components: [Pets, Disk] }), [['GET /kind', 'disk']])
  await assertAnswers(await start({ components: [Shop, new Remote(), Pets] }), [['GET /kind', 'remote']])
})

test('tokens, qualifiers, names, collections, setters and optional beans', async () => {
  @Component({ type: CLOCK })
  class Stopped {
    now = () => 7
  }
  @Service
  class Needs {
    @Autowired({ required: false }) pets?: Pets
    @Autowired(mapOf(Store)) stores!: Map<string, Store>
    @Autowired messages!: MessageSource
    @Autowired context!: ApplicationContext
    set?: Store
    constructor(
      @Autowired(CLOCK) readonly clock: Clock,
      @Qualifier('cloud') readonly named: Store,
      readonly disk: Store,
      @Autowired(listOf(CLOCK)) readonly clocks: Clock[],
      readonly size = 5,
    ) {}
    @Autowired use(remote: Remote) {
      this.set = remote
    }
  }
  const context = await contextOf({ components: [Needs, Stopped, Disk, Remote] })
  const needs = context.getBean(Needs)
  assert.deepEqual(
    [
      needs.clock.now(),
      needs.named.kind,
      needs.disk.kind,
      needs.set?.kind,
      needs.size,
      needs.pets,
      [...needs.stores.keys()],
      needs.clocks,
    ],
    [7, 'remote', 'disk', 'remote', 5, undefined, ['disk', 'cloud'], [needs.clock]],
  )
  assert.equal(needs.context, context)
  assert.ok(needs.messages instanceof MessageSource)
})

test('a constructor is inherited, but not from a built-in class', async () => {
  @Service
  class MorePets extends Pets {}
  @Service
  class Events extends EventEmitter {}
  @Service
  @Args(Disk)
  class Undecorated extends Pets {}
  const context = await contextOf({ components: [MorePets, Events, Undecorated, Disk] })
  assert.deepEqual(
    [...context.getBeansOfType(Pets).values()].map(({ store }) => store.kind),
    ['disk', 'disk'],
  )
})

test('beans start after their dependencies and stop before them, whatever fails', async () => {
  const log: string[] = []
  class Pool {
    constructor(readonly size: number) {}
    close() {
      log.push('pool closed')
    }
  }
  @Configuration
  class Wiring {
    @Bean('same') async again() {
      return (await this.pool(0)).size
    }
    @Bean(Pool) async pool(@Value('${pool.size}', int) size: number) {
      await setImmediate()
      log.push('pool opened')
      return new Pool(size)
    }
  }
  @Service
  class Users {
    constructor(readonly pool: Pool) {}
    @PostConstruct async load() {
      await setImmediate()
      log.push(`loaded with ${this.pool.size}`)
    }
    @PreDestroy async stop() {
      await setImmediate()
      log.push('stopping')
      throw new Error('stuck')
    }
  }
  const app = await start({ components: [Users, Wiring], properties: { 'pool.size': 3 } })
  assert.equal(getApplicationContext(app).getBean('same'), 3)
  await app.close()
  assert.deepEqual(log.splice(0), ['pool opened', 'loaded with 3', 'stopping', 'pool closed'])

  @Service
  class Broken {
    constructor(readonly pool: Pool) {}
    @PostConstruct async load() {
      throw new Error('no table')
    }
  }
  assert.match(
    await messagesOf({ components: [Broken, Wiring], properties: { 'pool.size': 3 } }),
    /SPRING_BEAN_FAILED Broken: .*no table/,
  )
  assert.deepEqual(log, ['pool opened', 'pool closed'])
})

test('@Primary and @Profile pick the bean', async () => {
  @Repository
  @Primary
  @Profile('test')
  class Fake extends Store {
    kind = 'fake'
  }
  const options = { controllers: [Shop], components: [Pets, Disk, Fake] }
  await assertAnswers(await start(options), [['GET /kind', 'disk']])
  await assertAnswers(await start({ ...options, profiles: 'eu,test' }), [['GET /kind', 'fake']])
  assert.match(await messagesOf({ components: [Pets, Fake] }), /Activate the @Profile of Fake/)
})

test('a missing, ambiguous or circular dependency shows its chain', async () => {
  assert.match(
    await messagesOf({ components: [Pets, Shop] }),
    /^SPRING_MISSING_DEPENDENCY Pets: .*"store", needs Store.*Shop -> Pets/,
  )
  assert.match(await messagesOf({ controllers: [Shop], components: [Pets] }), /Shop -> Pets/)
  assert.match(
    await messagesOf({ controllers: [Shop], components: [Pets, Disk, Remote] }),
    /^SPRING_AMBIGUOUS_DEPENDENCY .*Disk, Remote.*Shop -> Pets/,
  )
  @Service
  class Hen {
    @Autowired(() => Egg) egg: unknown
  }
  @Service
  class Egg {
    constructor(readonly hen: Hen) {}
  }
  assert.match(
    await messagesOf({ components: [Hen, Egg] }),
    /^SPRING_CIRCULAR_DEPENDENCY .*Egg -> Hen -> Egg/,
  )
})

test('other mistakes are reported together', async () => {
  @Service
  class Mistaken {
    @Value('${size}', int) size!: number
    @Value('#{1 + 1}') sum!: number
    @Value('${size}') list!: string[]
    @Autowired clock!: Clock
  }
  @Configuration
  class Wiring {
    @Bean async hidden() {
      return new Disk()
    }
    @Bean('cloud') twice(): Date {
      return new Date()
    }
  }
  const problems = await problemsOf({
    components: [Mistaken, Remote, Wiring, Pets, undefined as never],
    properties: { size: 'hunter2' },
  })
  assert.deepEqual(problems.map(({ code }) => code.slice(7)).sort(), [
    'BAD_VALUE',
    'BAD_VALUE',
    'DUPLICATE_BEAN',
    'MISSING_DEPENDENCY',
    'NOT_A_COMPONENT',
    'UNKNOWN_TYPE',
    'UNKNOWN_TYPE',
  ])
  assert.doesNotMatch(problems.join(), /hunter2/)
})

test('an outside container supplies listed classes and dependencies', async () => {
  const holding = (type: unknown, bean: object) => (asked: unknown) => (asked === type ? bean : undefined)
  const pets = new Pets(new Remote())
  await assertAnswers(await start({ controllers: [Shop], container: holding(Pets, pets) }), [
    ['GET /kind', 'remote'],
  ])
  await assertAnswers(await start({ controllers: [Shop], container: holding(Shop, new Shop(pets)) }), [
    ['GET /kind', 'remote'],
  ])
  assert.match(
    await messagesOf({ controllers: [Shop], container: async () => pets }),
    /gave a promise for Shop/,
  )
})

test('an override stands in for a bean, which is never made', async () => {
  const overrides = { beans: [[Pets, { store: { kind: 'mock' } }]] } as const
  await assertAnswers(await start({ controllers: [Shop], components: [Pets], overrides }), [
    ['GET /kind', 'mock'],
  ])
  await assertAnswers(await start({ controllers: [Shop], overrides }), [['GET /kind', 'mock']])
})

test('instanceOf finds a bean, or builds a class once without making it one', async () => {
  const context = await contextOf({ components: [Disk] })
  assert.equal(context.instanceOf(Pets).store, context.instanceOf(Disk))
  assert.equal(context.instanceOf(Pets), context.instanceOf(Pets))
  assert.throws(() => context.getBean(Pets), /SPRING_MISSING_DEPENDENCY/)
})
