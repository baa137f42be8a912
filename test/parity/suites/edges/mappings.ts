import {
  Controller,
  DeleteMapping,
  GetMapping,
  HttpStatus,
  PatchMapping,
  PathVariable,
  PostMapping,
  PutMapping,
  RequestMapping,
  RequestMethod,
  RequestParam,
  ResponseBody,
  ResponseEntity,
  ResponseStatus,
  RestController,
  composeDecorators,
  int,
} from '../../../../index.js'

const Create = composeDecorators(
  PostMapping({ path: '/composed', consumes: 'application/json' }),
  ResponseStatus(HttpStatus.CREATED),
)
const Api = composeDecorators(RestController, RequestMapping({ path: '/api', headers: 'X-Key' }))

@RestController
@RequestMapping('/map')
class Mappings {
  @Create
  composed() {
    return 'composed'
  }

  @GetMapping('/${edges.segment}')
  configured() {
    return 'configured'
  }

  @GetMapping('/${edges.absent:fallback}/{id}')
  fallback(@PathVariable id: string) {
    return id
  }

  @GetMapping('/var/{v}')
  variable(@PathVariable v: string) {
    return `[${v}]`
  }

  @GetMapping('/rest/{*v}')
  rest(@PathVariable v: string) {
    return `[${v}]`
  }

  @GetMapping('/star/*')
  star() {
    return 'star'
  }

  @GetMapping('/one/?')
  one() {
    return 'one'
  }

  @GetMapping('/a:b')
  colon() {
    return 'colon'
  }

  @GetMapping('/a b')
  space() {
    return 'space'
  }

  @GetMapping('/a.b+(c)')
  punctuation() {
    return 'punctuation'
  }

  @GetMapping('/anchored/{v:^[a-c]+$}')
  anchored(@PathVariable v: string) {
    return v
  }

  @GetMapping('/either/{v:cat|dog}')
  either(@PathVariable v: string) {
    return v
  }

  @GetMapping('/group/{v:(?:ab){2}}')
  group(@PathVariable v: string) {
    return v
  }

  @GetMapping('/capture/{v:(a|b)c}')
  capture(@PathVariable v: string) {
    return v
  }

  @GetMapping('/letters/{v:\\p{L}+}')
  letters(@PathVariable v: string) {
    return v
  }

  @GetMapping('/pair/{a}-{b}')
  pair(@PathVariable all: Map<string, string>) {
    return all
  }

  @GetMapping('/file/{name}.{ext}')
  file(@PathVariable all: Map<string, string>) {
    return all
  }

  @GetMapping(['/maybe', '/maybe/{v}'])
  maybe(@PathVariable v: string) {
    return v
  }

  @GetMapping('/head')
  get() {
    return ResponseEntity.ok().header('X-By', 'get').body('get')
  }

  @RequestMapping({ path: '/head', method: RequestMethod.HEAD })
  head() {
    return ResponseEntity.ok().header('X-By', 'head').build()
  }

  @RequestMapping({ path: '/options', method: RequestMethod.OPTIONS })
  options() {
    return 'options'
  }

  @RequestMapping({ path: '/trace', method: RequestMethod.TRACE, produces: 'message/http' })
  trace() {
    return 'trace'
  }

  @RequestMapping({ path: '/query', method: RequestMethod.QUERY, consumes: 'application/json' })
  query() {
    return 'query'
  }

  @PatchMapping({ path: '/patch', consumes: ['application/merge-patch+json', 'text/plain'] })
  patch() {
    return 'patch'
  }

  @PutMapping({ path: '/patch', consumes: 'text/csv' })
  put() {
    return 'put'
  }

  @DeleteMapping({ path: '/delete', params: 'sure' })
  delete() {
    return 'delete'
  }

  @GetMapping({ path: '/absent', params: '!a' })
  absent() {
    return 'absent'
  }

  @GetMapping({ path: '/empty', params: 'a=' })
  empty() {
    return 'empty'
  }

  @GetMapping({ path: '/image', params: 'go' })
  image() {
    return 'image'
  }

  @GetMapping({ path: '/mode', headers: 'X-Mode=Live' })
  live() {
    return 'live'
  }

  @GetMapping({ path: '/not-mode', headers: 'X-Mode!=debug' })
  notDebug() {
    return 'not debug'
  }

  @PostMapping({ path: '/in', consumes: 'text/plain;version=1' })
  inOne() {
    return '1'
  }

  @PostMapping({ path: '/in', consumes: 'text/plain;version=2' })
  inTwo() {
    return '2'
  }

  @GetMapping({ path: '/get-in', consumes: 'application/json' })
  getIn() {
    return 'get in'
  }

  @PostMapping({ path: '/octets', consumes: 'application/octet-stream' })
  octets() {
    return 'octets'
  }

  @GetMapping({ path: '/out', produces: 'text/plain;version=1' })
  outOne() {
    return '1'
  }

  @GetMapping({ path: '/out', produces: 'text/plain;version=2' })
  outTwo() {
    return '2'
  }

  @GetMapping({ path: '/not-html', produces: '!text/html' })
  notHtml() {
    return 'not html'
  }

  @GetMapping({ path: '/any-text', produces: 'text/*' })
  anyText() {
    return 'any text'
  }

  @GetMapping({ path: '/suffix', produces: 'application/*+json' })
  suffix() {
    return { a: 1 }
  }

  @GetMapping({ path: '/two', produces: ['text/csv', 'text/html'] })
  two() {
    return 'two'
  }
}

@RestController
class Leading {
  @GetMapping('/**/leaf')
  leaf() {
    return 'leaf'
  }

  @GetMapping('/{*start}/tip')
  tip(@PathVariable start: string) {
    return `[${start}]`
  }

  @GetMapping('')
  root() {
    return 'root'
  }
}

@Api
class Composed {
  @GetMapping({ path: '/ping', headers: 'X-More' })
  ping() {
    return 'pong'
  }
}

@RequestMapping('/base')
abstract class Base {
  @GetMapping('/kept')
  kept() {
    return 'base kept'
  }

  @GetMapping('/body')
  body(@RequestParam('n', int) value: number) {
    return `base ${value}`
  }

  @GetMapping('/old')
  moved() {
    return 'base moved'
  }
}

@RestController
class Heir extends Base {
  override body(value: number) {
    return `heir ${value}`
  }

  @GetMapping('/new')
  override moved() {
    return 'heir moved'
  }
}

@RestController
@RequestMapping('/rebased')
class Rebased extends Base {}

@RestController
@RequestMapping({ path: ['/left/', '/right/{side}'], method: RequestMethod.POST })
class Joined {
  @GetMapping(['/x', 'y'])
  joined(@PathVariable all: Map<string, string>) {
    return all
  }

  @RequestMapping
  bare() {
    return 'bare'
  }
}

@RestController
@RequestMapping('/wild/*')
class Wild {
  @GetMapping('/end')
  end() {
    return 'end'
  }
}

@Controller
class Plain {
  @GetMapping('/plain/body')
  @ResponseBody
  body() {
    return 'body'
  }

  @GetMapping('/plain/entity')
  entity() {
    return ResponseEntity.ok('entity')
  }
}

export const mappings = [Mappings, Leading, Composed, Heir, Rebased, Joined, Wild, Plain]
