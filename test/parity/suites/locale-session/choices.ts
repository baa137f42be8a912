import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import springMapping, {
  GetMapping,
  Locale,
  LocaleChangeInterceptor,
  LocaleResolver,
  Req,
  RequestMapping,
  RequestParam,
  Res,
  RestController,
  TimeZone,
} from '../../../../index.js'

@RestController
class Choices {
  constructor(private readonly resolver: LocaleResolver) {}

  @RequestMapping('/show') show(locale: Locale, zone: TimeZone) {
    return `${String(locale)} ${zone === TimeZone.getDefault() ? 'server' : zone.id}`
  }
  @GetMapping('/nothing') nothing() {
    return 'nothing'
  }
  @GetMapping('/zone') async zone(
    @RequestParam id: string,
    @Req request: FastifyRequest,
    @Res reply: FastifyReply,
  ) {
    await this.resolver.setLocaleContext(request, reply, { locale: Locale.FRANCE, timeZone: id })
    return String(await this.resolver.resolveLocale(request))
  }
}

export const keptBy = (localeResolver: LocaleResolver) => (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [new Choices(localeResolver)],
    localeResolver,
    interceptors: [
      { interceptor: new LocaleChangeInterceptor() },
      {
        interceptor: new LocaleChangeInterceptor({
          paramName: 'lang',
          httpMethods: 'POST',
          ignoreInvalidLocale: true,
        }),
      },
    ],
  })
