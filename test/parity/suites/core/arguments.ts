import {
  CookieValue,
  GetMapping,
  HttpEntity,
  MultiValueMap,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestMapping,
  RequestParam,
  RestController,
  enumOf,
  int,
  int64,
  listOf,
  uuid,
} from '../../../../index.js'

enum Size {
  SMALL = 'SMALL',
  LARGE = 'LARGE',
}

@RestController
@RequestMapping('/args')
export class Arguments {
  @RequestMapping('/string')
  string(@RequestParam v: string) {
    return `[${v}]`
  }

  @GetMapping('/int')
  integer(@RequestParam('v', int) v: number) {
    return `${v}`
  }

  @GetMapping('/long')
  big(@RequestParam('v', int64) v: bigint) {
    return `${v}`
  }

  @GetMapping('/double')
  decimal(@RequestParam v: number) {
    return v
  }

  @GetMapping('/boolean')
  flag(@RequestParam v: boolean) {
    return v
  }

  @GetMapping('/enum')
  size(@RequestParam('v', enumOf(Size)) v: Size) {
    return v
  }

  @GetMapping('/uuid')
  uuid(@RequestParam('v', uuid) v: string) {
    return v
  }

  @GetMapping('/optional')
  optional(@RequestParam({ type: int, required: false }) v?: number) {
    return `${v ?? null}`
  }

  @GetMapping('/default')
  fallback(@RequestParam({ type: int, defaultValue: '10' }) v: number) {
    return `${v}`
  }

  @GetMapping('/list')
  list(@RequestParam('v', listOf(String)) v: string[]) {
    return v
  }

  @GetMapping('/map')
  map(@RequestParam all: Map<string, string>) {
    return all
  }

  @GetMapping('/multimap')
  multimap(@RequestParam all: MultiValueMap) {
    return all
  }

  @GetMapping('/unannotated')
  unannotated(name?: string, age?: number) {
    return `${name ?? null} ${age ?? null}`
  }

  @GetMapping('/header')
  header(
    @RequestHeader('X-Count', int) count: number,
    @RequestHeader({ name: 'X-Tags', type: listOf(String), defaultValue: '' }) tags: string[],
  ) {
    return `${count} ${tags.join('|')}`
  }

  @GetMapping('/cookie')
  cookie(@CookieValue('id') id: string) {
    return id
  }

  @PostMapping('/raw')
  raw(@RequestBody body: string) {
    return `[${body}]`
  }

  @PostMapping('/entity')
  entity(entity: HttpEntity<string>) {
    return `${entity.headers.getFirst('X-A')} ${entity.body}`
  }
}
