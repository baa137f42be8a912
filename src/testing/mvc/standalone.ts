import type { FastifyInstance } from 'fastify'
import type { SpringMappingOptions } from '../../options.js'
import { getOrCreate, toArray } from '../../support/values.js'
import { ForwardView } from '../../web/views/forward-view.js'
import type { View, ViewResolver } from '../../web/views/view.js'
import { MockMvcBuilder } from './builder.js'
import type { Host } from './mock-mvc.js'
import { pluginAlone, startApp } from './start.js'

type Option<K extends keyof SpringMappingOptions> = NonNullable<SpringMappingOptions[K]>
type Interceptor = Exclude<Option<'interceptors'>[number], { interceptor: unknown }>

/** Forwards to the view's name, between a prefix and a suffix, so that no template is needed. */
export class InternalResourceViewResolver implements ViewResolver {
  constructor(
    public prefix = '',
    public suffix = '',
  ) {}

  resolveViewName(name: string): View {
    return new ForwardView(this.prefix + name + this.suffix)
  }
}

/** What `standaloneSetup` gives. */
export class StandaloneMockMvcBuilder extends MockMvcBuilder {
  #options: SpringMappingOptions = {}
  #advice: readonly object[] = []
  readonly #placeholders: Record<string, string> = {}

  constructor(private readonly controllers: readonly object[]) {
    super()
  }

  /** Any of the plugin's options, for what has no method here. */
  setOptions(options: SpringMappingOptions): this {
    this.#options = { ...this.#options, ...options }
    return this
  }

  setControllerAdvice(...advice: object[]): this {
    this.#advice = advice
    return this
  }

  addInterceptors(...interceptors: Option<'interceptors'>): this {
    return this.setOptions({ interceptors: [...(this.#options.interceptors ?? []), ...interceptors] })
  }

  addMappedInterceptors(include: readonly string[] | undefined, ...interceptors: Interceptor[]): this {
    return this.addInterceptors(...interceptors.map((interceptor) => ({ interceptor, include })))
  }

  /** They are asked before the built-in ones, which stay. */
  setMessageConverters(...messageConverters: Option<'messageConverters'>): this {
    return this.setOptions({ messageConverters })
  }

  /** Your own `Converter`s from text. */
  setConverters(...converters: Option<'converters'>): this {
    return this.setOptions({ converters })
  }

  setFormatters(...formatters: Option<'formatters'>): this {
    return this.setOptions({ formatters })
  }

  setValidator(validator: Option<'validator'>): this {
    return this.setOptions({ validator })
  }

  setViewResolvers(...viewResolvers: ViewResolver[]): this {
    return this.setOptions({ viewResolvers })
  }

  /** Renders every view name with this view. */
  setSingleView(view: View): this {
    return this.setViewResolvers({ resolveViewName: () => view })
  }

  setCustomArgumentResolvers(...argumentResolvers: Option<'argumentResolvers'>): this {
    return this.setOptions({ argumentResolvers })
  }

  setCustomReturnValueHandlers(...returnValueHandlers: Option<'returnValueHandlers'>): this {
    return this.setOptions({ returnValueHandlers })
  }

  setHandlerExceptionResolvers(...exceptionResolvers: Option<'exceptionResolvers'>): this {
    return this.setOptions({ exceptionResolvers })
  }

  setLocaleResolver(localeResolver: Option<'localeResolver'>): this {
    return this.setOptions({ localeResolver })
  }

  /** A value for `${name}` in mappings. */
  addPlaceholderValue(name: string, value: string): this {
    this.#placeholders[name] = value
    return this
  }

  /** @internal */
  protected async host(): Promise<Host> {
    const given = this.#options
    const options: SpringMappingOptions = {
      viewResolvers: given.views ? [] : [new InternalResourceViewResolver()],
      ...given,
      controllers: [...this.controllers, ...this.#advice, ...(given.controllers ?? [])],
      properties: [...toArray(given.properties), { ...this.#placeholders }],
    }
    // A context path is a prefix, so each has an application of its own.
    const apps = new Map<string, Promise<FastifyInstance>>()
    const appAt = (contextPath: string): Promise<FastifyInstance> => {
      const prefix = options.prefix?.startsWith(contextPath)
        ? options.prefix
        : contextPath + (options.prefix ?? '')
      return getOrCreate(apps, prefix, () => startApp(pluginAlone({ ...options, prefix })))
    }
    await appAt('')
    return {
      target: async (contextPath) => ({ app: await appAt(contextPath) }),
      async close() {
        for (const app of apps.values()) await (await app).close()
      },
    }
  }
}

/**
 * A MockMvc for these controllers alone, as instances or classes. It needs no templates.
 * @example const mvc = await standaloneSetup(new PetController(fakePets)).build()
 */
export function standaloneSetup(...controllers: object[]): StandaloneMockMvcBuilder {
  return new StandaloneMockMvcBuilder(controllers)
}
