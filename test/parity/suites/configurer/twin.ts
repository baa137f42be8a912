import type { FastifyInstance, FastifyReply } from 'fastify'
import springMapping, {
  Configuration,
  GetMapping,
  HttpStatus,
  RequestParam,
  RestController,
  type CorsRegistry,
  type FormatterRegistry,
  type InterceptorRegistry,
  type ResourceHandlerRegistry,
  type ViewControllerRegistry,
  type WebMvcConfigurer,
} from '../../../../index.js'

const FILES = 'test/parity/suites/configurer/resources/files'

class Code {
  constructor(readonly text: string) {}
}

@RestController
class Api {
  @GetMapping('/api/code') code(@RequestParam v: Code) {
    return v.text
  }

  @GetMapping('/api/open') open() {
    return 'open'
  }

  @GetMapping('/assets/live.txt') live() {
    return 'live'
  }
}

@Configuration
class Web implements WebMvcConfigurer {
  addInterceptors(registry: InterceptorRegistry) {
    const preHandle = (_: unknown, reply: FastifyReply) => Boolean(reply.header('X-Seen', '1'))
    registry
      .addInterceptor({ preHandle })
      .addPathPatterns('/api/**', '/assets/css/**', '/old')
      .excludePathPatterns('/api/open')
  }

  addCorsMappings(registry: CorsRegistry) {
    registry.addMapping('/api/**').allowedOrigins('https://app.example').allowedMethods('GET').maxAge(60)
  }

  addFormatters(registry: FormatterRegistry) {
    registry.addConverter({ targetType: Code, convert: (text) => new Code(text.toUpperCase()) })
  }

  addViewControllers(registry: ViewControllerRegistry) {
    registry.addRedirectViewController('/old', '/api/open')
    registry.addRedirectViewController('/moved', '/api/open').setStatusCode(HttpStatus.MOVED_PERMANENTLY)
    registry.addStatusController('/gone', HttpStatus.GONE)
    registry.addViewController('/home').setViewName('forward:/api/open')
  }

  addResourceHandlers(registry: ResourceHandlerRegistry) {
    registry
      .addResourceHandler('/assets/**')
      .addResourceLocations(`${FILES}/first`, `${FILES}/second`)
      .setCachePeriod(60)
      .setUseLastModified(false)
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Api], components: [Web], errors: { notFound: true } })
