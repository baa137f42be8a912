import type { FastifyInstance } from 'fastify'
import springMapping, {
  CrossOrigin,
  DeleteMapping,
  GetMapping,
  PostMapping,
  PutMapping,
  RequestMapping,
  ResponseEntity,
  ResponseStatusException,
  RestController,
} from '../../../../index.js'

@RestController
class Plain {
  @GetMapping(['/none', '/global/open', '/global/strict/get']) none() {
    return 'none'
  }
  @PutMapping(['/global/open', '/global/strict/put']) put() {
    return 'put'
  }
  @RequestMapping({ path: '/options', method: 'OPTIONS' }) options() {
    return 'options'
  }
  @CrossOrigin @GetMapping('/bare') bare() {
    return 'bare'
  }
  @DeleteMapping('/bare') remove() {
    return 'removed'
  }
  @CrossOrigin @RequestMapping('/any') any() {
    return 'any'
  }
  @CrossOrigin @GetMapping('/fails') fails() {
    throw new ResponseStatusException(409)
  }
  @CrossOrigin @GetMapping('/varies') varies() {
    return ResponseEntity.ok().varyBy('X-A').body('varies')
  }
  @CrossOrigin
  @PostMapping({
    path: '/conditions',
    consumes: 'application/json',
    produces: 'text/csv',
    headers: 'X-A',
    params: 'p',
  })
  conditions() {
    return 'conditions'
  }
  @CrossOrigin('http://a.example') @GetMapping({ path: '/twins', produces: 'text/csv' }) csv() {
    return 'csv'
  }
  @CrossOrigin('http://a.example') @GetMapping({ path: '/twins', produces: 'text/plain' }) text() {
    return 'text'
  }
  @GetMapping({ path: '/closed', headers: 'X-A' }) closedA() {
    return 'a'
  }
  @GetMapping({ path: '/closed', headers: 'X-B' }) closedB() {
    return 'b'
  }
  @CrossOrigin({
    originPatterns: ['https://*.a.example', 'http://b.example:[81,82]', 'http://c.example:[*]'],
    allowCredentials: true,
  })
  @GetMapping('/patterns')
  patterns() {
    return 'patterns'
  }
  @CrossOrigin({ origins: 'http://a.example/, http://B.example', allowPrivateNetwork: true })
  @GetMapping('/list')
  list() {
    return 'list'
  }
  @CrossOrigin({ origins: 'http://b.example', allowedHeaders: 'X-B', exposedHeaders: 'X-More', maxAge: 5 })
  @PostMapping(['/global/strict/both', '/global/both'])
  both() {
    return 'both'
  }
  @CrossOrigin @GetMapping('/global/strict/bare') strictBare() {
    return 'bare'
  }
  @CrossOrigin({ originPatterns: 'http://*.b.example' }) @GetMapping('/global/patterns') globalPatterns() {
    return 'patterns'
  }
}

@RestController
@RequestMapping('/class')
@CrossOrigin({ origins: 'http://a.example', allowCredentials: true, maxAge: 10 })
class Shared {
  @GetMapping('/inherits') inherits() {
    return 'inherits'
  }
  @CrossOrigin({ origins: 'http://b.example', methods: ['PUT', 'GET'], allowCredentials: false, maxAge: 20 })
  @RequestMapping('/adds')
  adds() {
    return 'adds'
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Plain, Shared],
    errors: { notFound: true },
    cors: [
      {
        path: '/global/strict/**',
        allowedOrigins: 'http://a.example',
        allowedMethods: ['PUT', 'GET'],
        allowedHeaders: 'X-A',
        exposedHeaders: 'X-Out',
        allowCredentials: true,
        maxAge: 60,
      },
      { path: '/global/**' },
    ],
  })
