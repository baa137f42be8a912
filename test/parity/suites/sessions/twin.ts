import type { FastifyInstance, FastifyRequest } from 'fastify'
import springMapping, {
  Controller,
  Field,
  GetMapping,
  getSession,
  HttpSession,
  HttpStatus,
  int,
  Model,
  ModelAttribute,
  RedirectAttributes,
  Req,
  RequestMapping,
  RequestParam,
  ResponseBody,
  ResponseEntity,
  ResponseStatusException,
  RestController,
  SessionAttribute,
  SessionAttributes,
  SessionStatus,
} from '../../../../index.js'

@RestController
class Plain {
  @GetMapping('/none')
  none() {
    return 'none'
  }

  @GetMapping('/new')
  isNew(session: HttpSession) {
    return `new=${session.isNew}`
  }

  @GetMapping('/peek')
  async peek(@Req request: FastifyRequest) {
    return `exists=${(await getSession(request, false)) !== undefined}`
  }

  @GetMapping('/set')
  set(session: HttpSession, @RequestParam name: string, @RequestParam({ required: false }) value?: string) {
    session.setAttribute(name, value)
    return 'set'
  }

  @GetMapping('/names')
  names(session: HttpSession) {
    return `names=${session.attributeNames.sort().join()}`
  }

  @GetMapping('/user')
  user(@SessionAttribute user: string) {
    return user
  }

  @GetMapping('/maybe')
  maybe(@SessionAttribute({ name: 'user', required: false }) user?: string) {
    return user ?? 'nobody'
  }

  @GetMapping('/count')
  count(@SessionAttribute('count', int) count: number) {
    return `next=${count + 1}`
  }

  @GetMapping('/timeout')
  timeout(session: HttpSession) {
    return `seconds=${session.maxInactiveInterval / 1000}`
  }

  @GetMapping('/change')
  change(session: HttpSession) {
    const before = session.id
    const after = session.changeSessionId()
    return `changed=${before !== after && after === session.id}`
  }

  @GetMapping('/end')
  end(session: HttpSession) {
    session.invalidate()
    return 'ended'
  }

  @GetMapping('/end-and-read')
  endAndRead(session: HttpSession) {
    session.invalidate()
    return `user=${session.getAttribute<string>('user')}`
  }

  @GetMapping('/restart')
  async restart(session: HttpSession, @Req request: FastifyRequest) {
    session.invalidate()
    const fresh = await getSession(request)
    fresh.setAttribute('user', 'fresh')
    return 'restarted'
  }

  @GetMapping('/fail')
  fail(session: HttpSession) {
    session.setAttribute('user', 'failed')
    throw new ResponseStatusException(HttpStatus.CONFLICT)
  }

  @GetMapping('/entity')
  entity(_session: HttpSession) {
    return ResponseEntity.noContent().build()
  }
}

class Order {
  @Field item: string = ''
  @Field(int) quantity = 0

  toString() {
    return `${this.quantity} of ${this.item}`
  }
}

@Controller
@RequestMapping('/wizard')
@SessionAttributes('order')
class Wizard {
  @GetMapping('/idle')
  idle() {
    return 'redirect:/none'
  }

  @GetMapping('/start')
  start(model: Model) {
    model.addAttribute('order', new Order())
    model.addAttribute('other', 'not kept')
    return 'redirect:/none'
  }

  @GetMapping('/forward')
  forward(model: Model) {
    model.addAttribute('order', new Order())
    return 'forward:/names'
  }

  @GetMapping('/step')
  @ResponseBody
  step(@ModelAttribute('order') order: Order) {
    return order.toString()
  }

  @GetMapping('/replace')
  @ResponseBody
  replace(model: Model) {
    model.addAttribute('order', new Order())
    return 'replaced'
  }

  @GetMapping('/fail')
  fail(model: Model, status: SessionStatus) {
    model.addAttribute('order', new Order())
    status.setComplete()
    throw new ResponseStatusException(HttpStatus.CONFLICT)
  }

  @GetMapping('/finish')
  @ResponseBody
  finish(@ModelAttribute('order') order: Order, status: SessionStatus) {
    status.setComplete()
    return `${order.toString()}, complete=${status.isComplete()}`
  }
}

@Controller
@RequestMapping('/typed')
@SessionAttributes({ types: Order })
class Typed {
  @ModelAttribute('draft')
  draft() {
    return new Order()
  }

  @GetMapping('/step')
  step(@ModelAttribute('draft') _draft: Order, model: Model) {
    model.addAttribute('spare', new Order())
    return 'redirect:/none'
  }

  @GetMapping('/show')
  @ResponseBody
  show(model: Model) {
    return `${String(model.getAttribute('draft'))}, spare=${model.containsAttribute('spare')}`
  }

  @GetMapping('/finish')
  finish(status: SessionStatus) {
    status.setComplete()
    return 'redirect:/none'
  }
}

@Controller
@RequestMapping('/flash')
class Flashes {
  @GetMapping('/send')
  send(@RequestParam to: string, @RequestParam note: string, attributes: RedirectAttributes) {
    attributes.addFlashAttribute('note', note)
    return `redirect:${to}`
  }

  @GetMapping(['/a', '/a/', '/b', '/a b'])
  @ResponseBody
  show(model: Model) {
    return model.containsAttribute('note') ? `note=${String(model.getAttribute('note'))}` : 'no note'
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Plain, Wizard, Typed, Flashes], errors: { notFound: true } })
