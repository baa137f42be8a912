import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import {
  ExceptionHandler,
  Field,
  int,
  listOf,
  mapOf,
  MaxUploadSizeExceededException,
  MultipartFile,
  MultiValueMap,
  PostMapping,
  RequestMapping,
  RequestParam,
  RequestPart,
  ResponseEntity,
  RestController,
  RestControllerAdvice,
  WebRequest,
} from '../../../../index.js'

class Pet {
  @Field(String) name!: string
  @Field(int) age!: number
}

async function show(file: MultipartFile | MultipartFile[] | undefined): Promise<string> {
  if (file === undefined) return 'none'
  if (Array.isArray(file)) return (await Promise.all(file.map(show))).join(' + ')
  const content = file.size > 100 ? '...' : String(await file.getBytes())
  return [
    file.name,
    file.originalFilename,
    file.contentType ?? 'null',
    file.size,
    file.isEmpty,
    content,
  ].join('|')
}

@RestController
export class Uploads {
  @RequestMapping('/file') file(@RequestParam('f') f: MultipartFile) {
    return show(f)
  }
  @PostMapping('/optional') optional(@RequestParam({ required: false }) f?: MultipartFile) {
    return show(f)
  }
  @PostMapping('/bare') bare(f?: MultipartFile) {
    return show(f)
  }
  @PostMapping('/list') list(@RequestParam('f', listOf(MultipartFile)) f: MultipartFile[]) {
    return show(f)
  }
  @PostMapping('/optional-list') optionalList(
    @RequestParam({ type: listOf(MultipartFile), required: false }) f?: MultipartFile[],
  ) {
    return show(f)
  }
  @PostMapping('/map') map(@RequestParam({ type: mapOf(MultipartFile) }) all: Map<string, MultipartFile>) {
    return show([...all.values()])
  }
  @RequestMapping('/fields') fields(@RequestParam all: MultiValueMap) {
    return Object.fromEntries(all)
  }
  @PostMapping('/both') async both(@RequestParam('n', int) n: number, @RequestParam f: MultipartFile) {
    return `${n} ${await show(f)}`
  }
  @PostMapping('/text') text(@RequestParam f: string) {
    return f
  }
  @PostMapping('/nothing') nothing() {
    return 'nothing'
  }
  @PostMapping('/part/file') partFile(@RequestPart f: MultipartFile) {
    return show(f)
  }
  @PostMapping('/part/list') partList(@RequestPart('f', listOf(MultipartFile)) f: MultipartFile[]) {
    return show(f)
  }
  @PostMapping('/part/pet') pet(@RequestPart f: Pet) {
    return `${f.name} ${f.age}`
  }
  @PostMapping('/part/ints') ints(@RequestPart('f', listOf(int)) f: number[]) {
    return f
  }
  @PostMapping('/part/int') integer(@RequestPart('f', int) f: number) {
    return String(f)
  }
  @PostMapping('/part/text') partText(@RequestPart f: string) {
    return f
  }
  @PostMapping('/part/bytes') bytes(@RequestPart('f', Buffer) f: Buffer) {
    return f.toString('hex')
  }
  @PostMapping('/part/optional') partOptional(@RequestPart({ required: false }) f?: Pet) {
    return f?.name ?? 'none'
  }
  @PostMapping({ path: '/action', params: 'save' }) async save(f?: MultipartFile) {
    return `save ${await show(f)}`
  }
  @PostMapping({ path: '/action', params: 'drop' }) drop() {
    return 'drop'
  }
  @PostMapping({ path: '/again/fixed', params: 'save' }) async fixed(f?: MultipartFile) {
    return `fixed ${await show(f)}`
  }
  @PostMapping('/again/{any}') async any(f?: MultipartFile) {
    return `any ${await show(f)}`
  }
  @RequestMapping('/stream') async stream(body: Readable) {
    return `[${await text(body)}]`
  }
  @RequestMapping('/count') count(@RequestParam all: MultiValueMap) {
    return String([...all.values()].flat().length)
  }
}

@RestControllerAdvice
export class Advice {
  @ExceptionHandler
  tooLarge(error: MaxUploadSizeExceededException, request: WebRequest) {
    if (request.getHeader('x-advice') === undefined) throw error
    return ResponseEntity.status(422).body('too large')
  }
}
