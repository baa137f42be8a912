import type {
  HandlerMethodArgumentResolver,
  HandlerMethodReturnValueHandler,
  HttpMessageConverter,
} from '../extensions/index.js'
import type { HandlerExceptionResolver } from '../interceptors/index.js'
import type { Validator } from '../validation/index.js'
import type { ViewResolver } from '../views/index.js'
import type {
  CorsRegistry,
  FormatterRegistry,
  InterceptorRegistry,
  ResourceHandlerRegistry,
  ViewControllerRegistry,
} from './registries.js'
import type {
  ApiVersionConfigurer,
  AsyncSupportConfigurer,
  ContentNegotiationConfigurer,
  PathMatchConfigurer,
} from './settings.js'

/** What `configureViewResolvers` gets. */
export interface ViewResolverRegistry {
  viewResolver(resolver: ViewResolver): void
}

/**
 * A component that adds to the plugin's options, with Spring's method names. Any component that has one of
 * these methods counts.
 * @example
 * class Web implements WebMvcConfigurer {
 *   addInterceptors(registry: InterceptorRegistry) {
 *     registry.addInterceptor(new SignedIn()).addPathPatterns('/admin/**')
 *   }
 * }
 */
export interface WebMvcConfigurer {
  addInterceptors?(registry: InterceptorRegistry): unknown
  addCorsMappings?(registry: CorsRegistry): unknown
  addFormatters?(registry: FormatterRegistry): unknown
  addViewControllers?(registry: ViewControllerRegistry): unknown
  addResourceHandlers?(registry: ResourceHandlerRegistry): unknown
  addArgumentResolvers?(resolvers: HandlerMethodArgumentResolver[]): unknown
  addReturnValueHandlers?(handlers: HandlerMethodReturnValueHandler[]): unknown
  /** The list holds the custom converters, which are asked before the built-in ones. */
  extendMessageConverters?(converters: HttpMessageConverter[]): unknown
  extendHandlerExceptionResolvers?(resolvers: HandlerExceptionResolver[]): unknown
  configureViewResolvers?(registry: ViewResolverRegistry): unknown
  configurePathMatch?(configurer: PathMatchConfigurer): unknown
  configureContentNegotiation?(configurer: ContentNegotiationConfigurer): unknown
  configureApiVersioning?(configurer: ApiVersionConfigurer): unknown
  configureAsyncSupport?(configurer: AsyncSupportConfigurer): unknown
  getValidator?(): Validator | undefined
}
