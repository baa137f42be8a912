import { CrossOrigin, GetMapping, RequestMapping, RestController } from '../../../../index.js'

@RestController
class Versions {
  @GetMapping('/pets') any() {
    return 'any'
  }
  @GetMapping({ path: '/pets', version: '1.1' }) fixed() {
    return '1.1'
  }
  @GetMapping({ path: '/pets', version: '1.2+' }) baseline() {
    return '1.2+'
  }
  @GetMapping({ path: '/pets', version: '1.5' }) later() {
    return '1.5'
  }
  @GetMapping({ path: '/only', version: '1.2' }) only() {
    return 'only'
  }
  @GetMapping({ path: '/two', version: '1.1' }) first() {
    return '1.1'
  }
  @GetMapping({ path: '/two', version: '2' }) second() {
    return '2'
  }
  @GetMapping('/plain') plain() {
    return 'plain'
  }
  @RequestMapping({ path: '/rank', version: '1.2+' }) versioned() {
    return 'versioned'
  }
  @GetMapping('/rank') byMethod() {
    return 'method'
  }
  @GetMapping({ path: '/rank', params: 'p' }) byParam() {
    return 'param'
  }
  @CrossOrigin @GetMapping({ path: '/cors', version: '1.2' }) cors() {
    return 'cors'
  }
}

@RestController
@RequestMapping({ path: '/class', version: '1.1+' })
class Shared {
  @GetMapping inherits() {
    return 'inherits'
  }
  @GetMapping({ version: '2' }) overrides() {
    return 'overrides'
  }
}

export const controllers = [Versions, Shared]
