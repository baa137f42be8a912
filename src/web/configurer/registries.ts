import type { Converter, Formatter } from '../formats/index.js'
import type { CacheControl } from '../../http/index.js'
import { toArray, type OneOrMany } from '../../support/values.js'
import type { CorsMapping } from '../cors/options.js'
import type { InterceptorEntry, MappedInterceptor } from '../interceptors/interceptor.js'
import type { ResourceMapping, ViewControllerMapping } from '../resources/options.js'
import { appended, fluent } from './fluent.js'

type Texts = OneOrMany<string>[]

export type InterceptorRegistry = ReturnType<typeof interceptorRegistry>
export type CorsRegistry = ReturnType<typeof corsRegistry>
export type FormatterRegistry = ReturnType<typeof formatterRegistry>
export type ViewControllerRegistry = ReturnType<typeof viewControllerRegistry>
export type ResourceHandlerRegistry = ReturnType<typeof resourceHandlerRegistry>

export function interceptorRegistry(entries: InterceptorEntry[]) {
  return {
    addInterceptor(interceptor: MappedInterceptor['interceptor']) {
      const entry = appended<MappedInterceptor>(entries, { interceptor })
      return fluent(entry, {
        addPathPatterns: (...patterns: Texts) => ({
          include: [...toArray(entry.include), ...patterns.flat()],
        }),
        excludePathPatterns: (...patterns: Texts) => ({
          exclude: [...toArray(entry.exclude), ...patterns.flat()],
        }),
        order: (order: number) => ({ order }),
      })
    },
  }
}

export function corsRegistry(mappings: CorsMapping[]) {
  return {
    addMapping: (path: string) =>
      fluent(appended(mappings, { path }), {
        allowedOrigins: (...origins: Texts) => ({ allowedOrigins: origins.flat() }),
        allowedOriginPatterns: (...patterns: Texts) => ({ allowedOriginPatterns: patterns.flat() }),
        allowedMethods: (...methods: Texts) => ({ allowedMethods: methods.flat() }),
        allowedHeaders: (...headers: Texts) => ({ allowedHeaders: headers.flat() }),
        exposedHeaders: (...headers: Texts) => ({ exposedHeaders: headers.flat() }),
        allowCredentials: (allowCredentials: boolean) => ({ allowCredentials }),
        allowPrivateNetwork: (allowPrivateNetwork: boolean) => ({ allowPrivateNetwork }),
        maxAge: (maxAge: number) => ({ maxAge }),
      }),
  }
}

export function formatterRegistry(converters: Converter[], formatters: Formatter[]) {
  return {
    addConverter: (converter: Converter): void => void converters.push(converter),
    addFormatter: (formatter: Formatter): void => void formatters.push(formatter),
  }
}

export function viewControllerRegistry(mappings: ViewControllerMapping[]) {
  const setStatusCode = (status: number) => ({ status })
  return {
    addViewController: (path: string) =>
      fluent(appended(mappings, { path }), { setViewName: (view: string) => ({ view }), setStatusCode }),
    addRedirectViewController: (path: string, url: string) =>
      fluent(appended(mappings, { path, view: `redirect:${url}` }), { setStatusCode }),
    addStatusController: (path: string, status: number): void =>
      void mappings.push({ path, status, view: false }),
  }
}

export function resourceHandlerRegistry(mappings: ResourceMapping[]) {
  return {
    addResourceHandler(...patterns: Texts) {
      const entry = appended(mappings, { path: patterns.flat(), root: [] })
      return fluent(entry, {
        addResourceLocations: (...folders: Texts) => ({ root: [...toArray(entry.root), ...folders.flat()] }),
        setCacheControl: (cacheControl: CacheControl) => ({ cacheControl }),
        setUseLastModified: (lastModified: boolean) => ({ lastModified }),
        setCachePeriod: (seconds: number) => ({
          cacheControl: seconds > 0 ? `max-age=${seconds}` : 'no-store',
        }),
      })
    },
  }
}
