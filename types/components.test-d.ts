import Fastify from 'fastify'
import { expectType } from 'tsd'
import springMapping, {
  Args,
  Autowired,
  Bean,
  Component,
  InjectionToken,
  Qualifier,
  Service,
  Value,
  getApplicationContext,
  int,
  listOf,
} from '../index.js'

interface Clock {
  now(): number
}
const CLOCK = new InjectionToken<Clock>('Clock')
abstract class Store {
  abstract size: number
}

@Service
class Parameters {
  @Autowired bare!: Store
  @Autowired({ required: false }) optional?: Store
  constructor(
    @Autowired(CLOCK) clock: Clock,
    @Autowired(listOf(Store)) stores: Store[],
    @Autowired({ type: Store, required: false }) store: Store | undefined,
    @Value('${size}', int) size: number,
    // @ts-expect-error
    @Autowired(CLOCK) wrongBean: Store,
    // @ts-expect-error
    @Value('${size}', int) wrongValue: string,
  ) {}
}

@Component({ type: CLOCK })
@Args(CLOCK, [Qualifier('disk'), Store], Value('${size}', int))
class Listed {
  constructor(clock: Clock, store: Store, size: number) {}
  @Bean(CLOCK) @Args(Autowired(Store)) clock(store: Store) {}
}

// @ts-expect-error
@Args(Store, CLOCK)
class Swapped {
  constructor(clock: Clock, store: Store) {}
}

// @ts-expect-error
@Args(CLOCK)
class Short {
  constructor(clock: Clock, store: Store) {}
}

const app = Fastify()
app.register(springMapping, { components: [Listed], properties: ['config', { a: 1 }], profiles: 'dev' })
app.register(springMapping, { overrides: { beans: [[CLOCK, { now: () => 1 }]] } })
expectType<Clock>(getApplicationContext(app).getBean(CLOCK))
expectType<Store>(getApplicationContext(app).getBean(Store))
