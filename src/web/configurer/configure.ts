import type { Context } from '../../context/context.js'
import { Problem, SpringStartupError } from '../../support/problem.js'
import { classOf } from '../../support/values.js'
import type { WebMvcConfigurer } from './configurer.js'
import {
  corsRegistry,
  formatterRegistry,
  interceptorRegistry,
  resourceHandlerRegistry,
  viewControllerRegistry,
} from './registries.js'
import {
  apiVersionConfigurer,
  asyncSupportConfigurer,
  contentNegotiationConfigurer,
  pathMatchConfigurer,
} from './settings.js'

/** Copies of the options, made as they are first asked for: the user's own objects stay as they are. */
interface Draft {
  list<T>(option: string): T[]
  settings(option: string): object
}

/** What each method of a configurer is called with. */
const ARGUMENTS: {
  [Name in keyof Omit<WebMvcConfigurer, 'getValidator'>]-?: (
    draft: Draft,
  ) => Parameters<Required<WebMvcConfigurer>[Name]>[0]
} = {
  addInterceptors: ({ list }) => interceptorRegistry(list('interceptors')),
  addCorsMappings: ({ list }) => corsRegistry(list('cors')),
  addFormatters: ({ list }) => formatterRegistry(list('converters'), list('formatters')),
  addViewControllers: ({ list }) => viewControllerRegistry(list('viewControllers')),
  addResourceHandlers: ({ list }) => resourceHandlerRegistry(list('resources')),
  addArgumentResolvers: ({ list }) => list('argumentResolvers'),
  addReturnValueHandlers: ({ list }) => list('returnValueHandlers'),
  extendMessageConverters: ({ list }) => list('messageConverters'),
  extendHandlerExceptionResolvers: ({ list }) => list('exceptionResolvers'),
  configureViewResolvers: ({ list }) => ({
    viewResolver: (resolver) => void list('viewResolvers').push(resolver),
  }),
  configurePathMatch: ({ settings }) => pathMatchConfigurer(settings('pathMatch')),
  configureContentNegotiation: ({ settings }) => contentNegotiationConfigurer(settings('contentNegotiation')),
  configureApiVersioning: ({ settings }) => apiVersionConfigurer(settings('apiVersion')),
  configureAsyncSupport: ({ settings }) => asyncSupportConfigurer(settings('async')),
}

/** Methods of Spring's interface that replace its defaults. Ignoring one would silently change the answers. */
const INSTEAD = {
  configureMessageConverters: 'extendMessageConverters',
  configureHandlerExceptionResolvers: 'extendHandlerExceptionResolvers',
}

/** The options with what each `WebMvcConfigurer` among the components adds to them. */
export async function configure<Options extends object>(
  given: Options,
  { beans }: Context,
): Promise<Options> {
  const options: Record<string, unknown> = { ...(given as object) }
  const draft: Draft = {
    list: <T>(option: string) => (options[option] = [...((options[option] ?? []) as T[])]),
    settings: (option) => (options[option] = { ...(options[option] as object) }),
  }
  for (const bean of beans as readonly Record<string, ((argument?: unknown) => unknown) | undefined>[]) {
    for (const [name, other] of Object.entries(INSTEAD)) {
      if (typeof bean[name] !== 'function') continue
      throw new SpringStartupError([
        new Problem(
          'SPRING_BAD_CONFIGURER',
          `${name}() is not offered.`,
          `Rename it to ${other}().`,
          classOf(bean).name,
        ),
      ])
    }
    for (const [name, argument] of Object.entries(ARGUMENTS))
      if (typeof bean[name] === 'function') await bean[name](argument(draft))
    if (typeof bean.getValidator === 'function') options.validator = bean.getValidator() ?? options.validator
  }
  return options as Options
}
