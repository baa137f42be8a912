import {
  GetMapping,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestMapping,
  RequestMethod,
  RestController,
} from '../../../../index.js'

@RestController
@RequestMapping('/when')
export class Conditions {
  @RequestMapping('/any')
  anyMethod() {
    return 'any'
  }

  @GetMapping('/verbs')
  get() {
    return 'get'
  }

  @RequestMapping({ path: '/verbs', method: [RequestMethod.PUT, RequestMethod.PATCH] })
  change() {
    return 'change'
  }

  @GetMapping('/param')
  plain() {
    return 'plain'
  }

  @GetMapping({ path: '/param', params: 'a' })
  hasA() {
    return 'a'
  }

  @GetMapping({ path: '/param', params: 'a=1' })
  aIsOne() {
    return 'a=1'
  }

  @GetMapping({ path: '/param', params: ['a', 'b', '!c'] })
  three() {
    return 'a b !c'
  }

  @GetMapping({ path: '/not', params: 'mode!=debug' })
  notDebug() {
    return 'not debug'
  }

  @PostMapping({ path: '/form', params: 'save' })
  save() {
    return 'save'
  }

  @PostMapping({ path: '/form', params: 'cancel' })
  cancel() {
    return 'cancel'
  }

  @GetMapping({ path: '/header', headers: 'X-Version=1' })
  v1() {
    return 'v1'
  }

  @GetMapping({ path: '/header', headers: 'X-Version=2' })
  v2() {
    return 'v2'
  }

  @GetMapping({ path: '/header', headers: '!X-Version' })
  unversioned() {
    return 'unversioned'
  }

  @PostMapping({ path: '/text', headers: 'content-type=text/*' })
  anyText() {
    return 'text'
  }

  @GetMapping({ path: '/accept', headers: 'Accept=application/json' })
  accept() {
    return '{}'
  }

  @PostMapping({ path: '/in', consumes: 'application/json' })
  inJson() {
    return 'json'
  }

  @PostMapping({ path: '/in', consumes: 'application/*+json' })
  inSuffix() {
    return 'suffix'
  }

  @PostMapping({ path: '/in', consumes: 'text/*' })
  inText() {
    return 'text'
  }

  @PostMapping({ path: '/in', consumes: 'text/csv' })
  inCsv() {
    return 'csv'
  }

  @PostMapping({ path: '/negated', consumes: '!text/plain' })
  notPlain() {
    return 'not plain'
  }

  @PostMapping({ path: '/optional-body', consumes: 'application/json' })
  optionalBody(@RequestBody({ required: false }) body?: string) {
    return `body ${body ?? null}`
  }

  @GetMapping({ path: '/out', produces: 'application/json' })
  outJson() {
    return '"json"'
  }

  @GetMapping({ path: '/out', produces: 'text/html' })
  outHtml() {
    return 'html'
  }

  @GetMapping({ path: '/out', produces: 'text/csv' })
  outCsv() {
    return 'csv'
  }

  @GetMapping({ path: '/through/title', produces: 'text/plain' })
  title() {
    return 'title'
  }

  @GetMapping('/through/{no}')
  number(@PathVariable no: string) {
    return `"number ${no}"`
  }
}

@RestController
@RequestMapping({ path: '/typed', params: 'key', consumes: 'application/json', produces: 'application/json' })
export class TypeLevel {
  @PostMapping('/inherits')
  inherits() {
    return '"inherits"'
  }

  @PostMapping({ path: '/overrides', params: 'more', consumes: 'text/plain', produces: 'text/plain' })
  overrides() {
    return 'overrides'
  }
}
