import {
  Bean,
  Configuration,
  CookieLocaleResolver,
  type InterceptorRegistry,
  LocaleChangeInterceptor,
  LocaleResolver,
  type ResourceHandlerRegistry,
  type ViewControllerRegistry,
  type WebMvcConfigurer,
} from 'fastify-spring-mapping'
import { SameOriginInterceptor } from '../web/same-origin-interceptor.js'
import { Clock } from './clock.js'
import { resource } from './resource.js'

@Configuration
export class WebConfig implements WebMvcConfigurer {
  @Bean
  clock(): Clock {
    return { now: () => new Date() }
  }

  @Bean
  localeResolver(): LocaleResolver {
    return new CookieLocaleResolver({ cookieName: 'lang' })
  }

  addInterceptors(registry: InterceptorRegistry) {
    registry.addInterceptor(new LocaleChangeInterceptor({ paramName: 'lang', ignoreInvalidLocale: true }))
    registry.addInterceptor(new SameOriginInterceptor())
  }

  addViewControllers(registry: ViewControllerRegistry) {
    registry.addRedirectViewController('/', '/books')
  }

  addResourceHandlers(registry: ResourceHandlerRegistry) {
    registry.addResourceHandler('/static/**').addResourceLocations(resource('static'))
  }
}
