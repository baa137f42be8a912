import { LocalDate } from '@js-joda/core'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import {
  BindingResult,
  Controller,
  Field,
  GetMapping,
  getSession,
  HttpSession,
  int,
  int64,
  mapOf,
  Model,
  ModelAttribute,
  NotBlank,
  RedirectAttributes,
  Req,
  RequestMapping,
  RequestParam,
  ResponseBody,
  RestController,
  SessionAttribute,
  SessionAttributes,
  setOf,
  Valid,
  type SessionStore,
} from '../../../index.js'

export const SECRET = 'a secret of at least thirty-two characters'
const RESULT = 'org.springframework.validation.BindingResult.order'

export class Address {
  @Field city: string = ''
}

export class Order {
  @NotBlank item: string = ''
  @Field(int) quantity = 1
  @Field address: Address = new Address()
  @Field(LocalDate) due?: LocalDate
  @Field(int64) serial = 0n
  @Field(setOf(String)) tags = new Set<string>()
  @Field(mapOf(int)) sizes = new Map<string, number>()
  @Field placed: Date = new Date(0)

  describe(): string {
    const { item, address, due, serial, tags, sizes, placed } = this
    const isWhole = address instanceof Address && (due === undefined || due instanceof LocalDate)
    return [
      item,
      address.city,
      due?.dayOfWeek(),
      serial + 1n,
      tags.size,
      sizes.get('s'),
      placed.getTime(),
      isWhole,
    ].join()
  }
}

@RestController
export class Account {
  @GetMapping('/free')
  free() {
    return 'free'
  }

  @GetMapping('/set')
  set(session: HttpSession, @RequestParam name: string, @RequestParam value: string) {
    session.setAttribute(name, value)
    return 'set'
  }

  @GetMapping('/user')
  user(@SessionAttribute({ defaultValue: 'nobody' }) user: string) {
    return user
  }

  @GetMapping('/names')
  async names(@Req request: FastifyRequest) {
    return (await getSession(request, false))?.attributeNames.sort().join() ?? 'none'
  }

  @GetMapping('/change')
  change(session: HttpSession) {
    return session.changeSessionId()
  }

  @GetMapping('/end')
  end(session: HttpSession) {
    session.invalidate()
    return 'ended'
  }
}

@Controller
@RequestMapping('/wizard')
@SessionAttributes({ types: Order })
class Wizard {
  @GetMapping('/start')
  @ResponseBody
  start(model: Model) {
    model.addAttribute(new Order())
    return 'started'
  }

  @GetMapping('/step')
  @ResponseBody
  step(@ModelAttribute order: Order) {
    return order.describe()
  }
}

@Controller
class Pages {
  @GetMapping('/submit')
  submit(@Valid order: Order, result: BindingResult, attributes: RedirectAttributes) {
    attributes.addFlashAttribute('order', order).addFlashAttribute(RESULT, result)
    return 'redirect:/form'
  }

  @GetMapping('/form')
  @ResponseBody
  form(model: Model) {
    const result = model.getAttribute(RESULT)
    if (!(result instanceof BindingResult)) return 'blank'
    const isWhole = result.target instanceof Order && result.target === model.getAttribute('order')
    return [isWhole, result.getFieldValue('quantity'), result.getFieldError('item')?.code].join()
  }

  @GetMapping('/login')
  login(session: HttpSession) {
    session.changeSessionId()
    session.setAttribute('user', 'forwarded')
    return 'forward:/user'
  }
}

export const controllers = [Account, Wizard, Pages]

/** Keeps JSON, as a store outside the process does. */
export class JsonStore implements SessionStore {
  readonly records = new Map<string, string>()
  readonly calls: string[] = []

  get(id: string, done: (error: unknown, session?: never) => void): void {
    this.calls.push('get')
    setImmediate(done, null, JSON.parse(this.records.get(id) ?? 'null') as never)
  }

  set(id: string, session: unknown, done: (error?: unknown) => void): void {
    this.calls.push('set')
    this.records.set(id, JSON.stringify(session))
    setImmediate(done)
  }

  destroy(id: string, done: (error?: unknown) => void): void {
    this.calls.push('destroy')
    this.records.delete(id)
    setImmediate(done)
  }
}

/** A client that keeps its cookie. */
export class Browser {
  constructor(
    readonly app: FastifyInstance,
    public cookie = '',
  ) {}

  /** The body, or the status of anything but a 200. */
  async get(url: string): Promise<string | number> {
    const { statusCode, body, headers } = await this.app.inject({ url, headers: { cookie: this.cookie } })
    this.cookie = [headers['set-cookie'] ?? this.cookie].flat().at(-1)?.split(';')[0] ?? ''
    return statusCode === 200 ? body : statusCode
  }

  async visit(...urls: string[]): Promise<(string | number)[]> {
    const answers = []
    for (const url of urls) answers.push(await this.get(url))
    return answers
  }
}

export const LOGIN = '/set?name=user&value=ada'
export const FIRST_STEP =
  '/wizard/step?item=tea&address.city=Leeds&due=2030-01-01&serial=9007199254740993&tags=a,b&sizes[s]=2'
export const DESCRIPTION = 'tea,Leeds,TUESDAY,9007199254740994,2,2,0,true'
