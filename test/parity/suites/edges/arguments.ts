import type { FastifyReply, FastifyRequest } from 'fastify'
import {
  CookieValue,
  GetMapping,
  entityOf,
  HttpEntity,
  HttpHeaders,
  MatrixVariable,
  MultiValueMap,
  PathVariable,
  PostMapping,
  Req,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestMapping,
  RequestParam,
  Res,
  RestController,
  enumOf,
  int,
  int64,
  listOf,
  setOf,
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

  @GetMapping('/named')
  named(@RequestParam('a.b') v: string) {
    return v
  }

  @GetMapping('/string-default')
  stringDefault(@RequestParam({ defaultValue: 'd' }) v: string) {
    return `[${v}]`
  }

  @GetMapping('/placeholder')
  placeholder(@RequestParam({ defaultValue: '${edges.segment}' }) v: string) {
    return v
  }

  @GetMapping('/int')
  integer(@RequestParam('v', int) v: number) {
    return v
  }

  @GetMapping('/long')
  whole(@RequestParam('v', int64) v: bigint) {
    return v
  }

  @GetMapping('/big')
  big(@RequestParam v: bigint) {
    return v
  }

  @GetMapping('/double')
  decimal(@RequestParam v: number) {
    return v
  }

  @GetMapping('/boolean')
  flag(@RequestParam({ required: false }) v?: boolean) {
    return `${v ?? null}`
  }

  @GetMapping('/enum')
  size(@RequestParam({ type: enumOf(Size), required: false }) v?: Size) {
    return `${v ?? null}`
  }

  @GetMapping('/uuid')
  uuid(@RequestParam('v', uuid) v: string) {
    return v
  }

  @GetMapping('/strings')
  strings(@RequestParam('v', listOf(String)) v: string[]) {
    return v
  }

  @GetMapping('/ints')
  ints(@RequestParam('v', listOf(int)) v: number[]) {
    return v
  }

  @GetMapping('/ints-default')
  intsDefault(@RequestParam({ type: listOf(int), defaultValue: '1,2' }) v: number[]) {
    return v
  }

  @GetMapping('/set')
  set(@RequestParam('v', setOf(enumOf(Size))) v: Set<Size>) {
    return v
  }

  @RequestMapping('/map')
  map(@RequestParam all: Map<string, string>) {
    return all
  }

  @RequestMapping('/multimap')
  multimap(@RequestParam all: MultiValueMap) {
    return all
  }

  @GetMapping('/bare/{name}')
  bare(name?: string, weight?: number, tame?: boolean) {
    return `${name ?? null} ${weight ?? null} ${tame ?? null}`
  }

  @GetMapping('/header')
  header(@RequestHeader('X-V') v: string) {
    return `[${v}]`
  }

  @GetMapping('/header-int')
  headerInt(@RequestHeader({ name: 'X-V', type: int, defaultValue: '5' }) v: number) {
    return v
  }

  @GetMapping('/header-list')
  headerList(@RequestHeader('X-V', listOf(String)) v: string[]) {
    return v
  }

  @GetMapping('/header-map')
  headerMap(@RequestHeader all: Map<string, string>) {
    return `${all.get('x-v') ?? null}`
  }

  @GetMapping('/header-multimap')
  headerMultimap(@RequestHeader all: MultiValueMap) {
    return all.get('x-v')
  }

  @GetMapping('/headers')
  headers(@RequestHeader all: HttpHeaders) {
    return `${all.getFirst('X-V') ?? null}`
  }

  @GetMapping('/cookie')
  cookie(@CookieValue id: string) {
    return `[${id}]`
  }

  @GetMapping('/cookie-int')
  cookieInt(@CookieValue({ name: 'n', type: int, defaultValue: '5' }) v: number) {
    return v
  }

  @GetMapping('/attribute')
  attribute(@RequestAttribute user: string) {
    return user
  }

  @GetMapping('/attribute-optional')
  attributeOptional(@RequestAttribute({ required: false }) user?: string) {
    return `${user ?? null}`
  }

  @GetMapping('/matrix/{a}')
  matrix(@PathVariable a: string, @MatrixVariable({ required: false }) v?: string) {
    return `${a} ${v ?? null}`
  }

  @GetMapping('/matrix-ints/{a}')
  matrixInts(@MatrixVariable('v', listOf(int)) v: number[]) {
    return v
  }

  @GetMapping('/matrix-map/{a}/{b}')
  matrixMap(@MatrixVariable all: Map<string, string>) {
    return all
  }

  @GetMapping('/matrix-rest/{*a}')
  matrixRest(@PathVariable a: string, @MatrixVariable all: MultiValueMap) {
    return [a, all]
  }

  @GetMapping('/matrix-pair/{a}-{b}')
  matrixPair(
    @MatrixVariable({ pathVar: 'a' }) a: MultiValueMap,
    @MatrixVariable({ pathVar: 'b' }) b: MultiValueMap,
  ) {
    return [a, b]
  }

  @RequestMapping('/text')
  text(@RequestBody body: string) {
    return `[${body}]`
  }

  @PostMapping('/bytes')
  bytes(@RequestBody(Buffer) body: Buffer) {
    return body.toString('hex')
  }

  @RequestMapping('/json')
  json(@RequestBody body: unknown) {
    return [body]
  }

  @PostMapping('/json-optional')
  jsonOptional(@RequestBody({ required: false }) body?: unknown) {
    return [body ?? null]
  }

  @PostMapping('/json-int')
  jsonInt(@RequestBody(int) body: number) {
    return body
  }

  @PostMapping('/json-ints')
  jsonInts(@RequestBody(listOf(int)) body: number[]) {
    return body
  }

  @RequestMapping('/entity')
  entity(@RequestBody(entityOf(String)) entity: HttpEntity<string>) {
    return `${entity.headers.getFirst('X-V') ?? null} ${entity.body ?? null}`
  }

  @PostMapping('/ignored')
  ignored() {
    return 'ignored'
  }

  @PostMapping('/order')
  order(@RequestParam('n', int) n: number, @RequestBody body: unknown) {
    return 'order'
  }

  @GetMapping('/request')
  request(@Req request: FastifyRequest) {
    return request.method
  }

  @GetMapping('/response')
  response(@Res reply: FastifyReply) {
    reply.code(202).header('X-By', 'hand')
    return 'returned'
  }
}
