export type { ViewResolverRegistry, WebMvcConfigurer } from './configurer.js'
export type {
  CorsRegistry,
  FormatterRegistry,
  InterceptorRegistry,
  ResourceHandlerRegistry,
  ViewControllerRegistry,
} from './registries.js'
export type {
  ApiVersionConfigurer,
  AsyncSupportConfigurer,
  ContentNegotiationConfigurer,
  PathMatchConfigurer,
} from './settings.js'
