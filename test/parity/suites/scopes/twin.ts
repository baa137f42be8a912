import type { FastifyInstance } from 'fastify'
import springMapping, {
  Autowired,
  Bean,
  Component,
  Configuration,
  Environment,
  GetMapping,
  HttpSession,
  Order,
  PathVariable,
  PostConstruct,
  PostMapping,
  Primary,
  Profile,
  Qualifier,
  RequestContextHolder,
  RequestParam,
  RequestScope,
  ResponseEntity,
  RestController,
  Service,
  ServletUriComponentsBuilder,
  SessionScope,
  Value,
  int,
  listOf,
} from '../../../../index.js'

abstract class Greeter {
  abstract readonly word: string
}
@Service
@Order(2)
class Plain extends Greeter {
  word = 'plain'
}
@Service
@Primary
@Order(3)
class Warm extends Greeter {
  word = 'warm'
}
@Service('curt')
@Order(1)
@Profile('shop & !test')
class Brief extends Greeter {
  word = 'brief'
}
@Service
@Profile('test')
class Fake extends Greeter {
  word = 'fake'
}

class Till {}
class Shop {
  constructor(readonly till: Till) {}
}

@Configuration
class Wiring {
  @Bean till(): Till {
    return new Till()
  }
  @Bean shop(): Shop {
    return new Shop(this.till())
  }
}

@Component
@RequestScope
class Tally {
  #count = 0
  @PostConstruct start() {
    this.#count = 10
  }
  next() {
    return ++this.#count
  }
}

@Component
@SessionScope
class Basket {
  readonly #items: string[] = []
  add(item: string) {
    this.#items.push(item)
    return this.#items
  }
}

@RestController
class Scopes {
  @Autowired plain!: Greeter
  @Autowired @Qualifier('curt') named!: Greeter
  @Autowired(listOf(Greeter)) all!: Greeter[]
  @Autowired shop!: Shop
  @Autowired till!: Till
  @Autowired tally!: Tally
  @Autowired basket!: Basket
  @Autowired environment!: Environment
  @Value('${shop.page-size}', int) size!: number
  @Value('${shop.open}') open!: boolean
  @Value('${shop.tags}', listOf(String)) tags!: string[]
  @Value('${shop.absent:${shop.name}}!') fallback!: string

  @GetMapping('/wiring') wiring() {
    return [this.plain.word, this.named.word, this.all.map(({ word }) => word), this.shop.till === this.till]
  }
  @GetMapping('/values') values() {
    return [this.size, this.open, this.tags, this.fallback]
  }
  @GetMapping('/profiles') profiles() {
    return this.environment.activeProfiles
  }
  @GetMapping('/property') property(@RequestParam key: string) {
    return [this.environment.getProperty(key, '(none)')]
  }
  @GetMapping('/tally') count() {
    return [this.tally.next(), this.tally.next()]
  }
  @PostMapping('/basket/{item}') add(@PathVariable item: string) {
    return this.basket.add(item)
  }
  @PostMapping('/leave') leave(session: HttpSession) {
    session.invalidate()
  }
  @GetMapping('/holder') holder() {
    return RequestContextHolder.currentRequestAttributes().request.headers['x-tenant']
  }
  @GetMapping('/uris/**') uris() {
    return [
      ServletUriComponentsBuilder.fromCurrentContextPath(),
      ServletUriComponentsBuilder.fromCurrentRequestUri(),
      ServletUriComponentsBuilder.fromCurrentRequest(),
      ServletUriComponentsBuilder.fromCurrentRequest().replaceQueryParam('page', 2),
    ].map((builder) => builder.toUriString())
  }
  @PostMapping('/pets') create() {
    return ResponseEntity.created(
      ServletUriComponentsBuilder.fromCurrentRequest().path('/{id}').build(7),
    ).build()
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Scopes],
    components: [Plain, Warm, Brief, Fake, Wiring, Tally, Basket],
    properties: new URL('../../../../../test/parity/suites/scopes', import.meta.url),
  })
