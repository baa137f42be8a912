import type { FastifyInstance, FastifyPluginAsync, FastifyPluginCallback } from 'fastify'
import { HttpHeaders } from '../../http/index.js'
import type { MaybePromise } from '../../support/values.js'
import type { MockMvcBuilder } from '../mvc/builder.js'
import { standaloneSetup, webAppContextSetup } from '../mvc/index.js'
import { startApp } from '../mvc/start.js'
import { WebTestClientBuilder } from './builder.js'
import { RequestSpec, type Settings } from './request-spec.js'
import { socketRequest } from './socket-request.js'
import { senderTo, type Send, type WebTarget } from './target.js'

/**
 * A client whose responses take expectations. `RestTestClient` is the same class.
 * @example
 * const client = WebTestClient.bindToController(new PetController(fakePets)).build()
 * await client.get().uri('/pets/{id}', 7).exchange().expectStatus().isOk()
 */
export class WebTestClient {
  private constructor(private readonly settings: Settings) {}

  /** These controllers alone, as `standaloneSetup` runs them. */
  static bindToController(...controllers: object[]) {
    return WebTestClient.#onMockMvc(standaloneSetup(...controllers))
  }

  /** Whatever `webAppContextSetup` takes: a Fastify instance, or the plugin's options. */
  static bindToApplicationContext(...context: Parameters<typeof webAppContextSetup>) {
    return WebTestClient.#onMockMvc(webAppContextSetup(...context))
  }

  /** A plain Fastify plugin, which is what a router function is here. */
  static bindToRouterFunction(
    plugin: FastifyPluginAsync | FastifyPluginCallback | ((app: FastifyInstance) => void),
  ) {
    const register = async (app: FastifyInstance) => {
      // Fastify would wait for ever for a function that neither takes `done` nor is async.
      await app.register(
        plugin.length < 3 ? async (scope, options) => (plugin as FastifyPluginAsync)(scope, options) : plugin,
      )
    }
    return WebTestClient.#builder(async () => senderTo(await startApp(register)))
  }

  /** A MockMvc, or a Fastify instance as it would answer over a socket. */
  static bindTo(target: MaybePromise<WebTarget>) {
    return WebTestClient.#builder(async () => senderTo(await target))
  }

  /** A running server, over a socket. */
  static bindToServer(baseUrl = '') {
    return WebTestClient.#builder(async () => socketRequest).baseUrl(baseUrl)
  }

  static #onMockMvc<S extends MockMvcBuilder>(server: S): WebTestClientBuilder<S> {
    return WebTestClient.#builder(async () => senderTo(await server.build()), server)
  }

  static #builder<S = never>(start: () => Promise<Send>, server?: S): WebTestClientBuilder<S> {
    let started: Promise<Send> | undefined
    const connect = () => (started ??= start())
    const defaults = { baseUrl: 'http://localhost', headers: new HttpHeaders(), timeout: 5000 }
    return new WebTestClientBuilder(
      { ...defaults, connect, cookies: [] },
      (settings) => new WebTestClient(settings),
      server,
    )
  }

  get(): RequestSpec {
    return this.method('GET')
  }

  head(): RequestSpec {
    return this.method('HEAD')
  }

  post(): RequestSpec {
    return this.method('POST')
  }

  put(): RequestSpec {
    return this.method('PUT')
  }

  patch(): RequestSpec {
    return this.method('PATCH')
  }

  delete(): RequestSpec {
    return this.method('DELETE')
  }

  options(): RequestSpec {
    return this.method('OPTIONS')
  }

  method(method: string): RequestSpec {
    return new RequestSpec(method.toUpperCase(), this.settings)
  }

  /** A builder of another client for the same application, starting from this one's settings. */
  mutate(): WebTestClientBuilder {
    return new WebTestClientBuilder(this.settings, (settings) => new WebTestClient(settings))
  }
}
