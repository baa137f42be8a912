import type { FastifyInstance } from 'fastify'
import type { ApplicationContext } from '../../context/context.js'
import type { BeanType } from '../../context/token.js'
import type { SpringMappingOptions } from '../../options.js'
import { is, OPTION, shapeProblems, type Shape } from '../../support/shape.js'
import type { MaybePromise, OneOrMany } from '../../support/values.js'
import { getApplicationContext } from '../../web/components/application-context.js'
import type { Overrides } from '../../web/components/options.js'
import { configKey } from './config-key.js'
import { pluginAlone, startApp } from './start.js'

/** What a test changes of an application. */
export interface TestApplicationOptions {
  /** Like `@ActiveProfiles`. */
  readonly activeProfiles?: OneOrMany<string>
  /** Like `@TestPropertySource`: these win over every other source. */
  readonly properties?: Overrides['properties']
  /** Like `@MockitoBean`: `[[PetService, fakePets]]`. */
  readonly mockBeans?: Overrides['beans']
}

/** Sets up `app`, and spreads `testOptions` into the options of the plugin. */
export type ApplicationSetup = (
  app: FastifyInstance,
  testOptions: Pick<SpringMappingOptions, 'profiles' | 'overrides'>,
) => MaybePromise<unknown>

const SETTINGS: Shape = {
  activeProfiles: is.strings,
  properties: is.object,
  mockBeans: {
    expected: '[type, object] pairs',
    test: (value) => value instanceof Map || (Array.isArray(value) && value.every(Array.isArray)),
  },
}
const MOST_CACHED = 32

/** The least recently used comes first. */
const cache = new Map<string, Promise<TestApplication>>()

/** A started application that tests share. */
export class TestApplication {
  readonly #forget: () => void

  constructor(
    readonly app: FastifyInstance,
    forget: () => void,
  ) {
    this.#forget = forget
  }

  get context(): ApplicationContext {
    return getApplicationContext(this.app)
  }

  getBean<T>(type: BeanType<T> | string): T {
    return this.context.getBean(type)
  }

  /** Closes it, so that the next test to ask for this configuration starts afresh. */
  async dirtiesContext(): Promise<void> {
    this.#forget()
    await this.app.close()
  }
}

/**
 * Starts an application, or gives the one that this configuration has already started.
 * @example const shop = await testApplication(options, { activeProfiles: 'test', mockBeans: [[Mailer, fake]] })
 */
export async function testApplication(
  source: SpringMappingOptions | ApplicationSetup,
  settings: TestApplicationOptions = {},
): Promise<TestApplication> {
  const [problem] = shapeProblems(settings, SETTINGS, OPTION)
  if (problem) throw problem
  const options = withSettings(typeof source === 'function' ? {} : source, settings)
  const key = configKey(typeof source === 'function' ? { ...options, source } : options)
  const forget = (): void => {
    if (cache.get(key) === started) cache.delete(key)
  }
  const started: Promise<TestApplication> =
    cache.get(key) ??
    startApp(typeof source === 'function' ? (app) => source(app, options) : pluginAlone(options)).then(
      (app) => new TestApplication(app, forget),
    )
  started.catch(forget)
  cache.delete(key)
  cache.set(key, started)
  if (cache.size > MOST_CACHED) await discard([...cache.keys()].slice(0, 1))
  return started
}

/** Closes every cached application. Call it after the last test when beans hold connections. */
export function dirtiesContext(): Promise<void> {
  return discard([...cache.keys()])
}

async function discard(keys: readonly string[]): Promise<void> {
  const all = keys.map((key) => cache.get(key)?.catch(() => undefined))
  for (const key of keys) cache.delete(key)
  await Promise.all(all.map(async (started) => (await started)?.dirtiesContext()))
}

function withSettings(options: SpringMappingOptions, settings: TestApplicationOptions): SpringMappingOptions {
  const { activeProfiles: profiles = options.profiles, properties, mockBeans = [] } = settings
  const { overrides } = options
  const beans = [...new Map([...(overrides?.beans ?? []), ...mockBeans])]
  return {
    ...options,
    ...(profiles !== undefined && { profiles }),
    overrides: { ...overrides, beans, properties: { ...overrides?.properties, ...properties } },
  }
}
