import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { setTimeout } from 'node:timers/promises'
import springMapping, {
  ExceptionHandler,
  GetMapping,
  HttpStatus,
  int,
  listOf,
  ModelAndView,
  MvcUriComponentsBuilder,
  PathVariable,
  Principal,
  RequestHeader,
  RequestMapping,
  RequestParam,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  SimpleMappingExceptionResolver,
  UriComponentsBuilder,
  type HandlerExceptionResolver,
  type HandlerInterceptor,
  type HandlerMethod,
} from '../../../../index.js'

const events: string[] = []

class Handled extends Error {}
class Unhandled extends Error {}
class Shelf extends Error {}
class ShelfFull extends Shelf {}
class ShelfGone extends Shelf {}
class ShelfHidden extends Shelf {}
@ResponseStatus(HttpStatus.GONE)
class Annotated extends Error {}

class Trace implements HandlerInterceptor {
  constructor(private readonly name: string) {}

  step(step: string, { headers }: FastifyRequest, detail?: string) {
    const id = `${this.name}.${step}`
    events.push(detail ? `${id} ${detail}` : id)
    if (id === headers['x-throw']) throw new Handled()
    return id !== headers['x-stop']
  }

  preHandle(request: FastifyRequest, reply: FastifyReply, handler: HandlerMethod) {
    const go = this.step('pre', request, handler.methodName)
    if (!go && !request.headers['x-silent']) reply.code(401)
    return go
  }

  postHandle(request: FastifyRequest, reply: FastifyReply, _handler: HandlerMethod, view?: ModelAndView) {
    reply.header('x-post', this.name)
    this.step('post', request, view?.viewName)
  }

  afterCompletion(request: FastifyRequest, _reply: FastifyReply, _handler: HandlerMethod, error?: Error) {
    this.step('after', request, error?.constructor.name)
  }
}

const resolver = (order: number): HandlerExceptionResolver => ({
  order,
  resolveException(request, reply, handler) {
    if (request.headers['x-resolver'] !== String(order)) return undefined
    reply.code(418).header('x-handler', handler?.methodName ?? 'none')
    return new ModelAndView()
  },
})

@RestController
class Traced {
  @GetMapping('/trace')
  async trace() {
    await setTimeout(5)
    return events.splice(0)
  }

  @GetMapping('/t/ok')
  ok() {
    events.push('handler')
    return 'ok'
  }

  @GetMapping('/t/item/{name}')
  item(@PathVariable name: string) {
    return name
  }

  @GetMapping('/t/number')
  number(@RequestParam('n', int) n: number) {
    return n
  }

  @GetMapping('/t/redirect')
  redirect() {
    return new ModelAndView('redirect:/t/ok')
  }

  @GetMapping('/t/forward')
  forward() {
    return new ModelAndView('forward:/t/ok')
  }

  @GetMapping('/t/fail/{kind}')
  fail(@PathVariable kind: string) {
    if (kind === 'status') throw new ResponseStatusException(HttpStatus.CONFLICT)
    throw new (
      { handled: Handled, annotated: Annotated, full: ShelfFull, gone: ShelfGone, hidden: ShelfHidden }[
        kind
      ] ?? Unhandled
    )()
  }

  @ExceptionHandler(Handled)
  handled() {
    events.push('exceptionHandler')
    return ResponseEntity.status(422).body('handled')
  }

  @GetMapping('/who')
  who(principal?: Principal) {
    return principal?.name ?? 'nobody'
  }
}

@RestController
@RequestMapping('/owners/{owner}')
class PetController {
  @GetMapping('/pets')
  list(
    @PathVariable owner: string,
    @RequestParam({ name: 'q', required: false }) _q?: string,
    @RequestParam({ name: 'tag', type: listOf(String), required: false }) _tags?: string[],
    @RequestParam({ name: 'size', type: int, defaultValue: '20' }) _size?: number,
  ) {
    return owner
  }

  @GetMapping({ path: ['/pets/{id:\\d+}', '/animals/{id}'], name: 'pet' })
  show(
    @PathVariable('id', int) id: number,
    @RequestHeader({ name: 'x-a', required: false }) _header?: string,
  ) {
    return id
  }

  @GetMapping('/base')
  base(builder: UriComponentsBuilder) {
    return builder.path('/x/{id}').buildAndExpand(7).toUriString()
  }

  @GetMapping('/links')
  links(links: MvcUriComponentsBuilder): string[] {
    const { on } = MvcUriComponentsBuilder
    return [
      links.fromController(PetController).buildAndExpand('ada').toUriString(),
      links.fromMethodName(PetController, 'list', 'ada', 'rex', ['a', 'b'], 5).toUriString(),
      links.fromMethodName(PetController, 'list', 'ada').toUriString(),
      links.fromMethodName(PetController, 'show', 7, 'h').buildAndExpand('ada').toUriString(),
      links.fromMethodCall(on(PetController).list('ada', '', undefined, 1)).toUriString(),
      links.fromMappingName('PC#list').arg(0, 'ada').arg(3, 9).build(),
      links.fromMappingName('pet').arg(0, 7).buildAndExpand('ada'),
    ]
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Traced, PetController],
    errors: { notFound: true },
    interceptors: [
      { interceptor: new Trace('a'), include: '/t/**' },
      { interceptor: new Trace('b'), include: '/t/**', exclude: '/t/item/open' },
      { interceptor: new Trace('c'), include: ['/t/item/*', '/t/ok'], order: -1 },
    ],
    exceptionResolvers: [
      new SimpleMappingExceptionResolver({
        exceptionMappings: { Shelf: 'redirect:/shelf', ShelfFull: 'redirect:/full' },
        excludedExceptions: [ShelfHidden],
        exceptionAttribute: null,
      }),
      resolver(1),
      resolver(-1),
    ],
  })
