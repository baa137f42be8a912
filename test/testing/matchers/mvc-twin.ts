// The controllers of spring/mvc/Record.java.
import type { FastifyRequest } from 'fastify'
import {
  BindingResult,
  Controller,
  DeferredResult,
  ExceptionHandler,
  Field,
  GetMapping,
  HttpSession,
  int,
  Model,
  ModelAndView,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RedirectView,
  Req,
  RequestBody,
  RequestParam,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  SessionAttributes,
} from '../../../index.js'

@ResponseStatus({ code: 410, reason: 'Sold' })
class Sold extends Error {}

class IllegalState extends Error {}

class Pet {
  @Field(String) name?: string
  @Field(int) age?: number
}

@RestController
export class Api {
  @GetMapping('/text') text() {
    return 'Leo'
  }
  @GetMapping('/json') json() {
    return { name: 'Léo' }
  }
  @GetMapping('/nothing') nothing() {}
  @GetMapping('/typed') typed(@RequestParam type: string) {
    return ResponseEntity.ok().header('Content-Type', type).body('Léo')
  }
  @GetMapping('/status/{code}') status(@PathVariable code: number) {
    return ResponseEntity.status(code).build()
  }
  @GetMapping('/header') header(@RequestParam name: string, @RequestParam value: string) {
    return ResponseEntity.ok()
      .header(name, ...value.replaceAll('~', ' ').split('|'))
      .build()
  }
  @GetMapping('/refused') refused() {
    throw new ResponseStatusException(409, 'Taken')
  }
  @GetMapping('/no-reason') noReason() {
    throw new ResponseStatusException(409)
  }
  @GetMapping('/sold') sold() {
    throw new Sold()
  }
  @GetMapping('/reason') @ResponseStatus({ code: 202, reason: 'Queued' }) reason() {}
  @GetMapping('/needs') needs(@RequestParam('id', int) _id: number) {
    return 'ok'
  }
  @GetMapping('/body') body(@RequestBody body: string) {
    return body
  }
  @GetMapping('/clash') clash() {
    throw new IllegalState()
  }
  @ExceptionHandler(IllegalState) @ResponseStatus({ code: 409, reason: 'Taken' }) clashed() {}
  @PostMapping('/post-only') postOnly() {}
  @GetMapping('/remember') remember(session: HttpSession, @Req request: FastifyRequest) {
    session.setAttribute('user', 'ann')
    Object.assign(request, { tenant: 'acme' })
  }
  @GetMapping('/later') later() {
    const result = new DeferredResult<string>()
    result.setResult('Leo')
    return result
  }
}

@Controller
@SessionAttributes('cart')
export class Pages {
  @GetMapping('/page') page(model: Model) {
    model.addAllAttributes({ name: 'Leo', count: 2, tags: ['a', 'b'], none: null })
    return 'pets/show'
  }
  @GetMapping('/bare') bare() {
    return 'bare'
  }
  @GetMapping('/unnamed') unnamed(model: Model) {
    model.addAttribute('name', 'Max')
  }
  @GetMapping('/mav') mav() {
    return new ModelAndView('pets/show', { name: 'Max' }, 201)
  }
  @GetMapping('/cart') cart(model: Model) {
    model.addAttribute('cart', 'full')
    return 'bare'
  }
  @GetMapping('/form') form(@ModelAttribute('pet') pet: Pet, errors: BindingResult) {
    if (pet.name === 'bad') for (const code of ['rude', 'short']) errors.rejectValue('name', code)
    if (pet.name === 'twin') errors.reject('duplicate')
    return 'pets/form'
  }
  @GetMapping('/strict') strict(@ModelAttribute('pet') _pet: Pet) {
    return 'pets/form'
  }
  @GetMapping('/saved') saved(@ModelAttribute('pet') _pet: Pet, _errors: BindingResult, model: Model) {
    model.addAttribute('name', 'Leo')
    return 'redirect:/pets/7'
  }
  @GetMapping('/flash') flash(redirect: RedirectAttributes) {
    redirect
      .addAttribute('id', 7)
      .addAttribute('tab', 'a b')
      .addFlashAttribute('message', 'Saved')
      .addFlashAttribute('count', 2)
    return 'redirect:/pets/{id}'
  }
  @GetMapping('/flash-unused') flashUnused(redirect: RedirectAttributes) {
    redirect.addFlashAttribute('message', 'Saved')
    return 'bare'
  }
  @GetMapping('/redirect-view') redirectView() {
    return new RedirectView('/pets/7')
  }
  @GetMapping('/to') to(@RequestParam view: string) {
    return view
  }
  @GetMapping('/handled') handled(): string {
    throw new IllegalState()
  }
  @ExceptionHandler(IllegalState) failed(model: Model) {
    model.addAttribute('name', 'Oops')
    return 'error'
  }
}
