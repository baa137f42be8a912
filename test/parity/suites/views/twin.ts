import type { FastifyInstance, FastifyReply } from 'fastify'
import springMapping, {
  BindingResult,
  Controller,
  ControllerAdvice,
  ExceptionHandler,
  Field,
  GetMapping,
  int,
  Model,
  ModelAndView,
  ModelAttribute,
  ModelMap,
  PathVariable,
  RedirectAttributes,
  RedirectView,
  RequestAttribute,
  RequestMapping,
  RequestParam,
  Res,
  ResponseBody,
  ResponseStatus,
  RestController,
  View,
} from '../../../../index.js'

class Pet {
  @Field(String) name = 'none'
  @Field(int) age = 0
  toString() {
    return `${this.name}/${this.age}`
  }
}

const named = (name: string) => Object.assign(new Pet(), { name })

class Oops extends Error {}
class Unsupported extends Error {}

class Printing extends View {
  constructor(readonly name: string) {
    super()
  }

  render(model: Model) {
    const print = (value: unknown) =>
      value instanceof BindingResult
        ? value.errorCount
        : Array.isArray(value)
          ? `[${value.join(', ')}]`
          : String(value)
    return [this.name, ...[...model.keys()].sort().map((key) => `${key}=${print(model.get(key))}`)].join(' ')
  }
}

@Controller
@RequestMapping('/v')
class Returns {
  @GetMapping('/name') name(model: Model) {
    model.addAttribute('a', 1).addAttribute(new Pet()).addAttribute([new Pet()]).addAttribute([])
    return 'page'
  }
  @GetMapping('/map-argument') mapArgument(map: Map<string, unknown>, same: ModelMap) {
    map.set('a', 1)
    same.set('b', 2)
    return 'page'
  }
  @GetMapping('/mav') mav(model: Model) {
    model.addAttribute('a', 1).addAttribute('b', 1)
    return new ModelAndView('page', { b: 2 }, 202)
  }
  @GetMapping('/mav-empty') mavEmpty() {
    return new ModelAndView()
  }
  @GetMapping('/view') view(model: Model) {
    model.addAttribute('a', 1)
    return new Printing('own')
  }
  @GetMapping('/void/**') nothing() {}
  @GetMapping('/null') nullName() {
    return null
  }
  @GetMapping('/void-response') response(@Res reply: FastifyReply) {
    reply.code(202)
  }
  @GetMapping('/void-status') @ResponseStatus(202) voidStatus() {}
  @GetMapping('/status') @ResponseStatus(201) status() {
    return 'page'
  }
  @GetMapping('/map') map() {
    return { a: 1 }
  }
  @GetMapping('/object') object() {
    return new Pet()
  }
  @GetMapping('/list') list() {
    return [new Pet()]
  }
  @GetMapping('/attribute') @ModelAttribute('word') attribute() {
    return 'text'
  }
  @GetMapping('/number') number() {
    return 1
  }
  @GetMapping('/form') form(_pet: Pet, _result: BindingResult) {
    return 'page'
  }
  @GetMapping('/strict') strict(@ModelAttribute('p') _pet: Pet) {
    return 'page'
  }
  @GetMapping('/fail') fail(model: Model, @RequestParam how: string) {
    model.addAttribute('lost', 1)
    throw new Oops(how)
  }
  @ExceptionHandler oops({ message }: Oops, model: Model, redirect: RedirectAttributes) {
    model.addAttribute('why', message)
    redirect.addAttribute('r', 1)
    return new ModelAndView(message, message.includes(':') ? undefined : 409)
  }
  @GetMapping('/illegal') illegal() {
    throw new Unsupported()
  }
  @ExceptionHandler(Unsupported) silent() {}
}

@RestController
class Rest {
  @GetMapping('/rest/mav') mav() {
    return new ModelAndView('page', 'a', 1)
  }
  @GetMapping('/rest/view') view() {
    return new RedirectView('/x')
  }
  @GetMapping('/rest/text') text() {
    return 'redirect:/x'
  }
  @GetMapping('/rest/target') target(
    @RequestAttribute({ required: false }) a?: string,
    @RequestParam({ required: false }) q?: string,
  ) {
    return `${a ?? null} ${q ?? null}`
  }
}

@Controller
@RequestMapping('/m/{id}')
class Attributes {
  @ModelAttribute('who') who() {
    return 'controller'
  }
  @ModelAttribute('label') label(@ModelAttribute('pet') pet: Pet) {
    return `of ${pet.name}`
  }
  @ModelAttribute async pet(@PathVariable('id', int) id: number) {
    return named(`pet${id}`)
  }
  @ModelAttribute({ name: 'fixed', binding: false }) fixed() {
    return named('fixed')
  }
  @ModelAttribute more(model: Model) {
    model.addAttribute('more', true)
  }
  @GetMapping('/show') show() {
    return 'page'
  }
  @GetMapping('/edit') edit(_pet: Pet, @ModelAttribute('fixed') _fixed: Pet) {
    return 'page'
  }
  @GetMapping('/body') @ResponseBody body(@ModelAttribute('who') who: string) {
    return who
  }
  @GetMapping('/away') away() {
    return 'redirect:/x'
  }
}

@ControllerAdvice({ assignableTypes: Attributes })
class Shared {
  @ModelAttribute('who') who() {
    return 'advice'
  }
}

@Controller
@RequestMapping('/r')
class Redirects {
  @GetMapping('/to') to(@RequestParam url: string) {
    return `redirect:${url}`
  }
  @GetMapping('/variable/{id}') variable(redirect: RedirectAttributes, @RequestParam v: string) {
    redirect.addAttribute('v', v).addAttribute('q', v)
    return 'redirect:/x/{id}/{v}?k=1#top'
  }
  @GetMapping('/override/{id}') replace(redirect: RedirectAttributes) {
    redirect.addAttribute('id', 9)
    return 'redirect:/x/{id}'
  }
  @GetMapping('/kinds') kinds(redirect: RedirectAttributes) {
    redirect.addAttribute('list', [1, 2]).addAttribute('none', null).addAttribute('yes', true)
    return 'redirect:/x'
  }
  @GetMapping('/object') object(redirect: RedirectAttributes) {
    redirect.addAttribute('pet', new Pet())
    return 'redirect:/x'
  }
  @GetMapping('/mav') mav(model: Model) {
    model.addAttribute('hidden', 1)
    return new ModelAndView('redirect:/x', { list: [1, 2], pet: new Pet(), none: null, a: 'b c' })
  }
  @GetMapping('/mav-status') mavStatus() {
    return new ModelAndView('redirect:/x', 303)
  }
  @GetMapping('/status') @ResponseStatus(301) status() {
    return 'redirect:/x'
  }
  @GetMapping('/unused') unused(redirect: RedirectAttributes) {
    redirect.addAttribute('a', 1)
    return 'page'
  }
  @GetMapping('/view') view(redirect: RedirectAttributes, @RequestParam how: string) {
    redirect.addAttribute('a', 1)
    const view = new RedirectView(how === 'plain' ? '/x' : '/x/{a}#top')
    if (how === 'status') view.statusCode = 307
    if (how === 'hidden') redirect.addAttribute('b', 2)
    view.http10Compatible = how !== 'http11'
    view.propagateQueryParams = how === 'query'
    view.exposeModelAttributes = how !== 'hidden'
    return view
  }
  @GetMapping('/forward') forward(model: Model) {
    model.addAttribute('a', 'kept')
    return 'forward:/rest/target'
  }
  @GetMapping('/forward-page') forwardPage(model: Model) {
    model.addAttribute('z', 1)
    return 'forward:/v/void/inner'
  }
  @GetMapping('/forward-status') forwardStatus() {
    return new ModelAndView('forward:/rest/target?q=1', 202)
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Returns, Rest, Attributes, Shared, Redirects],
    viewResolvers: [{ resolveViewName: (name) => new Printing(name) }],
    errors: { notFound: true },
  })
