import { resolve } from 'node:path'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import springMapping, {
  AcceptHeaderLocaleResolver,
  BindingResult,
  Field,
  GetMapping,
  int,
  Locale,
  MessageSource,
  Min,
  NotBlank,
  NotNull,
  PathVariable,
  PostMapping,
  Req,
  RequestParam,
  RestController,
  Size,
  Valid,
} from '../../../../index.js'

class Member {
  @NotBlank({ message: '{member.name}' }) name?: string
  @Size({ min: 2, max: 4, message: '{member.code}' }) code?: string
  @Field(int) @Min({ value: 1000, message: "isn''t {value} {missing}" }) points: number = 0
  @NotNull({ message: "can't be absent" }) town?: string
}

@RestController
class Messages {
  constructor(private readonly messages: MessageSource) {}

  @GetMapping('/locale') locale(locale: Locale) {
    return `${String(locale)} ${locale.toLanguageTag()}`
  }
  @GetMapping('/param') param(@RequestParam value: Locale) {
    return value.toString()
  }
  @GetMapping('/supported') supported(@Req request: FastifyRequest) {
    const options = { supportedLocales: ['de', 'de-CH', Locale.FRANCE, 'en'], defaultLocale: 'it' }
    return new AcceptHeaderLocaleResolver(options).resolveLocale(request).toString()
  }
  @GetMapping('/plain/{code}') plain(@PathVariable code: string, locale: Locale) {
    return this.messages.getMessage(code, null, locale)
  }
  @GetMapping('/filled/{code}') filled(@PathVariable code: string, @RequestParam n: number, locale: Locale) {
    return this.messages.getMessage(code, [n, "O'Neil {0}", null], "it''s {0}", locale)
  }
  @GetMapping('/date/{code}') date(@PathVariable code: string, locale: Locale) {
    // Noon in the server's zone, so that the day is the same everywhere.
    return this.messages.getMessage(code, [new Date(2024, 2, 5, 12)], locale)
  }
  @PostMapping('/members') add(@Valid _member: Member, result: BindingResult, locale: Locale) {
    return result.fieldErrors
      .map(
        (e) =>
          `${e.field}: ${e.bindingFailure ? '' : e.defaultMessage} / ${this.messages.getMessage(e, locale)}`,
      )
      .sort()
  }
}

const messages = { basename: resolve('test/parity/suites/locale/resources/messages') }

export default (app: FastifyInstance) => app.register(springMapping, { controllers: [Messages], messages })
