import {
  CacheControl,
  GetMapping,
  HttpStatus,
  MediaType,
  PathVariable,
  ProblemDetail,
  RequestMapping,
  ResponseEntity,
  ResponseStatus,
  RestController,
} from '../../../../index.js'

const MODIFIED = 1_700_000_000_500
const MINUTE = 60_000

const entities: Record<string, () => ResponseEntity> = {
  ok: () => ResponseEntity.ok().build(),
  'ok-body': () => ResponseEntity.ok([1]),
  created: () => ResponseEntity.created('/pets/a%20b?x=1').body([1]),
  accepted: () => ResponseEntity.accepted().build(),
  'no-content': () => ResponseEntity.noContent().header('X-A', '1').build(),
  'bad-request': () => ResponseEntity.badRequest().body('bad'),
  'not-found': () => ResponseEntity.notFound().build(),
  unprocessable: () => ResponseEntity.unprocessableContent().body([1]),
  'server-error': () => ResponseEntity.internalServerError().build(),
  'odd-status': () => ResponseEntity.status(299).body('odd'),
  of: () => ResponseEntity.of('one'),
  'of-empty': () => ResponseEntity.of(undefined),
  'of-problem': () =>
    ResponseEntity.of(ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, 'taken')).build(),
  headers: () => ResponseEntity.ok().header('X-A', '1', '2').header('X-A', '3').build(),
  allow: () => ResponseEntity.ok().allow('GET', 'POST').build(),
  vary: () => ResponseEntity.ok().varyBy('Accept', 'Origin').body('vary'),
  location: () => ResponseEntity.status(HttpStatus.SEE_OTHER).location('/elsewhere').build(),
  length: () => ResponseEntity.ok().contentLength(3).body('abc'),
  'json-string': () => ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body('not json'),
  'csv-object': () => ResponseEntity.ok().contentType('text/csv').body([1]),
  'type-only': () => ResponseEntity.ok().contentType(MediaType.TEXT_HTML).build(),
  constructed: () => new ResponseEntity('made', HttpStatus.CREATED),
}

const cacheControls: Record<string, CacheControl> = {
  'no-store': CacheControl.noStore(),
  'no-cache': CacheControl.noCache().cachePrivate(),
  rounded: CacheControl.maxAge(1999),
  all: CacheControl.maxAge(MINUTE)
    .immutable()
    .staleWhileRevalidate(MINUTE)
    .staleIfError(MINUTE)
    .sMaxAge(MINUTE)
    .proxyRevalidate()
    .cachePublic()
    .noTransform()
    .mustRevalidate(),
}

@RestController
@RequestMapping('/out')
export class Responses {
  @GetMapping('/string')
  string() {
    return 'é'
  }

  @GetMapping('/empty')
  empty() {
    return ''
  }

  @GetMapping('/object')
  object() {
    return { a: 'é' }
  }

  @GetMapping('/number')
  number() {
    return 7
  }

  @GetMapping('/boolean')
  flag() {
    return false
  }

  @GetMapping('/bytes')
  bytes() {
    return Buffer.from([0, 255, 65])
  }

  @GetMapping('/void')
  nothing() {}

  @GetMapping('/null')
  absent() {
    return null
  }

  @GetMapping('/nested')
  nested() {
    return { set: new Set([1]), map: new Map([['big', 2n ** 63n - 1n]]), list: [null, 'x'] }
  }

  @GetMapping('/later')
  later() {
    return Promise.resolve([1])
  }

  @GetMapping({ path: '/object-as-text', produces: 'text/plain' })
  objectAsText() {
    return { a: 1 }
  }

  @GetMapping({ path: '/png', produces: 'image/png' })
  png() {
    return Buffer.from([1])
  }

  @GetMapping(['/download/{name}'])
  download() {
    return 'download'
  }

  @GetMapping('/problem')
  problem() {
    const problem = ProblemDetail.forStatus(422)
    problem.type = 'urn:problem:stock'
    problem.title = 'Out of stock'
    problem.instance = '/orders/1'
    return problem
  }

  @GetMapping('/no-content')
  @ResponseStatus(HttpStatus.NO_CONTENT)
  noContent() {
    return 'dropped'
  }

  @GetMapping('/reason')
  @ResponseStatus({ code: HttpStatus.FORBIDDEN, reason: 'keep out' })
  reason() {
    return 'dropped'
  }

  @GetMapping('/reason-ok')
  @ResponseStatus({ code: HttpStatus.CREATED, reason: 'made' })
  reasonOk() {
    return 'dropped'
  }

  @GetMapping('/both')
  @ResponseStatus(HttpStatus.CREATED)
  both() {
    return ResponseEntity.accepted().body('both')
  }

  @GetMapping('/entity/{kind}')
  entity(@PathVariable kind: string) {
    return entities[kind]?.() ?? null
  }

  @GetMapping('/cache/{kind}')
  cache(@PathVariable kind: string) {
    return ResponseEntity.ok()
      .cacheControl(cacheControls[kind] ?? CacheControl.empty())
      .build()
  }

  @RequestMapping('/tagged')
  tagged() {
    return ResponseEntity.ok().eTag('"v1"').body('tagged')
  }

  @GetMapping('/weak')
  weak() {
    return ResponseEntity.ok().eTag('W/"v1"').body('weak')
  }

  @GetMapping('/dated')
  dated() {
    return ResponseEntity.ok().lastModified(MODIFIED).body('dated')
  }

  @GetMapping('/tagged-202')
  taggedAccepted() {
    return ResponseEntity.accepted().eTag('v1').body('accepted')
  }
}

@RestController
@RequestMapping('/class-status')
@ResponseStatus(HttpStatus.ACCEPTED)
export class ClassStatus {
  @GetMapping('/inherits')
  inherits() {
    return 'inherits'
  }

  @GetMapping('/overrides')
  @ResponseStatus(HttpStatus.CREATED)
  overrides() {
    return 'overrides'
  }
}
