import type { FastifyInstance } from 'fastify'
import springMapping, {
  AssertFalse,
  AssertTrue,
  BindingResult,
  DecimalMax,
  DecimalMin,
  Digits,
  Each,
  Email,
  ExceptionHandler,
  HandlerMethodValidationException,
  Field,
  Future,
  FutureOrPresent,
  GetMapping,
  int,
  listOf,
  mapOf,
  Max,
  Min,
  Negative,
  NegativeOrZero,
  NotBlank,
  NotEmpty,
  NotNull,
  Null,
  Past,
  PastOrPresent,
  Pattern,
  Positive,
  PositiveOrZero,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  Size,
  Valid,
  Validated,
} from '../../../../index.js'

class All {
  @Null nothing?: string
  @AssertTrue yes?: boolean
  @AssertFalse no?: boolean
  @Min(2) @Max(5) @Field(int) n?: number
  @DecimalMin('0.5') @DecimalMax({ value: '9.5', inclusive: false }) decimal?: string
  @Positive @Negative strict?: number
  @PositiveOrZero @NegativeOrZero zero?: number
  @Digits({ integer: 2, fraction: 1 }) digits?: number
  @Size({ min: 2, max: 3 }) size?: string
  @Past @FutureOrPresent a?: Date
  @Future @PastOrPresent b?: Date
  @Pattern({ regexp: '[a-z]+|\\d' }) pattern?: string
  @Email email?: string
  @Size({ max: 1, message: '${validatedValue} is over {max} \\{x\\} {unknown}' }) custom?: string
}

class Line {
  @Min(1) @Field(int) qty?: number
}

class Order {
  @NotBlank name?: string
  @NotNull({ groups: 'create' }) @Field(int) id?: number
  @NotEmpty @Valid @Field(listOf(Line)) lines?: Line[]
  @Valid first?: Line
  @Valid @Field(mapOf(Line)) extras?: Map<string, Line>
  @Each(NotBlank) @Field(listOf(String)) tags?: string[]
}

const show = ({ fieldErrors }: BindingResult) =>
  fieldErrors.map((e) => [e.objectName, e.field, e.defaultMessage, e.codes.join()].join('|')).sort()

@RestController
class Checks {
  @PostMapping('/all') all(@Valid @RequestBody body: All, result: BindingResult) {
    return show(result)
  }
  @PostMapping('/order') order(@Valid @RequestBody body: Order, result: BindingResult) {
    return show(result)
  }
  @PostMapping('/group') group(@Validated('create') @RequestBody body: Order, result: BindingResult) {
    return show(result)
  }
  @PostMapping('/errors') errors(@Valid @RequestBody body: Line, result: BindingResult) {
    return result.allErrors
  }
  @PostMapping('/throw') thrown(@Valid @RequestBody body: Line) {
    return 'ok'
  }
  @PostMapping('/list') list(@Valid @RequestBody(listOf(Line)) body: Line[]) {
    return 'ok'
  }
  @PostMapping('/mixed') mixed(@Valid @RequestBody body: Line, @RequestParam('n', int) @Min(1) n: number) {
    return 'ok'
  }
  @PostMapping('/kept') kept(
    @Valid @RequestBody body: Line,
    result: BindingResult,
    @RequestParam('n', int) @Min(1) n: number,
  ) {
    return show(result)
  }
  @GetMapping('/param') param(@RequestParam({ type: int, required: false }) @NotNull @Min(1) n?: number) {
    return 'ok'
  }
  @GetMapping('/form') form(@Valid line: Line) {
    return 'ok'
  }
  @GetMapping('/form-kept') formKept(@Valid line: Line, result: BindingResult) {
    return result.fieldErrors.map((e) => `${e.bindingFailure}|${e.codes.join()}`)
  }
}

@RestController
class Reported {
  @GetMapping('/reported') find(@RequestParam('n', int) @Min(1) n: number) {
    return 'ok'
  }
  @ExceptionHandler invalid(error: HandlerMethodValidationException) {
    return error.allErrors.map((each) => `${each.defaultMessage}|${each.codes.join()}`)
  }
}

@Validated
@RestController
class Proxied {
  @GetMapping('/proxied') find(@RequestParam('n', int) @Min(1) n: number) {
    return 'ok'
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Checks, Reported, Proxied], errors: { problemDetails: true } })
