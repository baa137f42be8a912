import type { FastifyRequest } from 'fastify'
import {
  Controller,
  CookieValue,
  DeferredResult,
  GetMapping,
  HttpSession,
  Locale,
  Model,
  MultipartFile,
  PathVariable,
  PostMapping,
  Principal,
  RedirectAttributes,
  Req,
  RequestAttribute,
  RequestBody,
  RequestMapping,
  RequestParam,
  RequestPart,
  ResponseStatusException,
  RestController,
  SessionAttribute,
  listOf,
} from '../../../index.js'

export class Missing extends Error {}

@RestController
export class Api {
  readonly waiting: DeferredResult<string>[] = []

  @RequestMapping('/echo/{name}')
  echo(@PathVariable name: string, @Req request: FastifyRequest) {
    return `${request.method} ${name} ${request.protocol}://${request.host}${request.url} ${request.ip}`
  }
  @RequestMapping('/params') params(@RequestParam('q', listOf(String)) q: string[]) {
    return q.join('|')
  }
  @PostMapping('/body') body(@RequestBody({ required: false }) text: string, @Req request: FastifyRequest) {
    return `${text}|${request.headers['content-type']}`
  }
  @GetMapping('/taste') taste(@CookieValue flavour: string, locale: Locale) {
    return `${flavour} ${locale.toLanguageTag()}`
  }
  @GetMapping('/inputs')
  inputs(
    @RequestAttribute({ required: false }) tenant: string,
    @SessionAttribute({ required: false }) cart: string,
    principal: Principal,
  ) {
    return `${tenant} ${cart} ${principal?.name}`
  }
  @GetMapping('/count') count(session: HttpSession) {
    session.setAttribute('count', (session.getAttribute<number>('count') ?? 0) + 1)
    return String(session.getAttribute('count'))
  }
  @GetMapping('/logout') logout(session: HttpSession) {
    session.invalidate()
  }
  @RequestMapping('/upload')
  async upload(@RequestParam photo: MultipartFile, @RequestPart pet: object, @RequestParam note: string) {
    return [photo.originalFilename, photo.contentType, (await photo.getBytes()).toString('hex'), pet, note]
  }
  @GetMapping('/missing') missing() {
    throw new Missing('no such pet')
  }
  @GetMapping('/gone') gone() {
    throw new ResponseStatusException(410, 'Left')
  }
  @GetMapping('/promise') async promise() {
    return 'kept'
  }
  @GetMapping('/callable') callable() {
    return () => 'called'
  }
  @GetMapping('/deferred') deferred() {
    return this.waiting[this.waiting.push(new DeferredResult<string>()) - 1]
  }
}

@Controller
export class Pages {
  @GetMapping('/page') page(model: Model) {
    model.addAttribute('title', 'Pets')
    return 'pets/list'
  }
  @GetMapping('/forward') forward() {
    return 'forward:/page'
  }
  @PostMapping('/save') save(attributes: RedirectAttributes) {
    attributes.addFlashAttribute('message', 'Saved')
    return 'redirect:/page'
  }
}
