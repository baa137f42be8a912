import type { FastifyInstance } from 'fastify'
import springMapping, {
  Controller,
  ControllerAdvice,
  createAnnotation,
  ExceptionHandler,
  Field,
  GetMapping,
  HttpMessageNotReadableException,
  int,
  MultiValueMap,
  PostMapping,
  PutMapping,
  RequestBody,
  RequestParam,
  ResponseEntity,
  RestController,
  type HandlerMethodArgumentResolver,
  type HandlerMethodReturnValueHandler,
  type HttpInputMessage,
  type HttpMessageConverter,
  type MethodParameter,
  type MethodReturnType,
  type RequestBodyAdvice,
  type ResponseBodyAdvice,
} from '../../../../index.js'

const Tenant = createAnnotation('Tenant')
const Wrapped = createAnnotation('Wrapped')
const Shouted = createAnnotation('Shouted')

class Point {
  @Field(int) x = 0
  @Field(int) y = 0
}
class Teapot {
  constructor(readonly tea: string) {}
}
class IllegalStateException extends Error {}

const points: HttpMessageConverter<Point> = {
  supportedMediaTypes: ['text/csv'],
  canRead: (type) => type === Point,
  canWrite: (type) => type === Point,
  read(_type, { body }) {
    const parts = body.toString().split(',').map(Number)
    if (parts.length !== 2) throw new HttpMessageNotReadableException('Not a point')
    return Object.assign(new Point(), { x: parts[0], y: parts[1] })
  },
  write({ x, y }, _contentType, { headers }) {
    headers.set('X-Columns', '2')
    return `${x},${y}`
  },
}

const tenants: HandlerMethodArgumentResolver = {
  supportsParameter: (parameter) => parameter.hasParameterAnnotation(Tenant),
  resolveArgument: (_parameter, request) => `tenant ${request.getHeader('X-Tenant')}`,
}

const teapots: HandlerMethodReturnValueHandler<Teapot> = {
  supportsReturnType: ({ parameterType }) => parameterType === Teapot,
  handleReturnValue: ({ tea }, _returnType, { reply }) => reply.code(202).header('X-Tea', tea),
}

@ControllerAdvice
class Shouting implements RequestBodyAdvice {
  supports(parameter: MethodParameter) {
    return parameter.hasParameterAnnotation(Shouted)
  }
  beforeBodyRead({ headers, body }: HttpInputMessage) {
    return { headers, body: Buffer.from(body.toString().toUpperCase()) }
  }
  afterBodyRead(body: unknown) {
    return typeof body === 'string' ? `${body}!` : body
  }
  handleEmptyBody() {
    return 'silence'
  }
}

@ControllerAdvice
class Wrapping implements ResponseBodyAdvice {
  supports(returnType: MethodReturnType) {
    return returnType.hasMethodAnnotation(Wrapped)
  }
  beforeBodyWrite(...[body, , type, , , reply]: Parameters<ResponseBodyAdvice['beforeBodyWrite']>) {
    reply.header('X-Selected', type)
    if (typeof body === 'string') return body === 'drop' ? null : `[${body}]`
    return { data: body ?? null }
  }
}

@Controller
class Kitchen {
  @GetMapping('/tea') tea() {
    return new Teapot('green')
  }
}

@RestController
class Extended {
  @GetMapping('/tenant') tenant(@Tenant tenant: string) {
    return tenant
  }
  @GetMapping('/tenant/param') both(@Tenant @RequestParam('t') tenant: string) {
    return tenant
  }
  @GetMapping('/tea/body') tea() {
    return new Teapot('green')
  }
  @PostMapping('/point') point(@RequestBody point: Point) {
    return point
  }
  @PostMapping('/shout') shout(@Shouted @RequestBody text: string) {
    return text
  }
  @PostMapping('/shout/json') shoutJson(@Shouted @RequestBody value: unknown) {
    return value
  }
  @Wrapped @GetMapping('/wrapped/list') list() {
    return [1]
  }
  @Wrapped @GetMapping('/wrapped/text') text(@RequestParam('v') v: string) {
    return v
  }
  @Wrapped @GetMapping('/wrapped/null') nothing() {
    return null
  }
  @Wrapped @GetMapping('/wrapped/void') none() {}
  @Wrapped @GetMapping('/wrapped/entity') entity() {
    return ResponseEntity.status(201).body([1])
  }
  @Wrapped @GetMapping('/wrapped/empty') empty() {
    return ResponseEntity.notFound().build()
  }
  @Wrapped @GetMapping('/wrapped/error') error() {
    throw new IllegalStateException()
  }
  @Wrapped @ExceptionHandler(IllegalStateException) failed() {
    return ResponseEntity.status(409).body(['failed'])
  }
  @PostMapping('/form') form(@RequestBody form: MultiValueMap) {
    return form
  }
  @PutMapping('/form') put(@RequestBody form: MultiValueMap) {
    return form
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Shouting, Wrapping, Kitchen, Extended],
    errors: { notFound: true },
    messageConverters: [points],
    argumentResolvers: [tenants],
    returnValueHandlers: [teapots],
    contentNegotiation: {
      favorParameter: true,
      parameterName: 'as',
      mediaTypes: { csv: 'text/csv' },
      defaultContentType: ['application/json', '*/*'],
    },
  })
