import type { TypeRef } from '../binding/value-type.js'
import { ResponseEntity } from '../http/index.js'
import { perform, type Call } from './call.js'
import { RestClientException } from './exceptions.js'
import type { BodyOf, ConvertibleClientHttpResponse } from './messages.js'
import { statusHandler, THROW_ON_ERROR, type StatusHandler, type StatusRule } from './status-handler.js'

/** What to make of the response. A 4xx or 5xx status throws, unless `onStatus` takes it. */
export class ResponseSpec {
  readonly #call: Call
  readonly #handlers: StatusHandler[] = []

  constructor(call: Call) {
    this.#call = call
  }

  /** @example onStatus(HttpStatusCode.is4xxClientError, () => { throw new NoSuchPet() }) */
  onStatus(...rule: StatusRule): this {
    this.#handlers.push(statusHandler(rule))
    return this
  }

  /** The body as a `type`, or `undefined` when there is none. */
  body<R extends TypeRef>(type: R): Promise<BodyOf<R> | undefined>
  /** The JSON as it came, unchecked: for a body typed by an interface. */
  body<T = unknown>(): Promise<T | undefined>
  async body(type: TypeRef = Object): Promise<unknown> {
    return (await this.#send(type)).bodyTo(type)
  }

  /** As `body`, and throws when there is none. */
  requiredBody<R extends TypeRef>(type: R): Promise<BodyOf<R>>
  requiredBody<T = unknown>(): Promise<T>
  async requiredBody(type: TypeRef = Object): Promise<unknown> {
    const body: unknown = await this.body(type)
    if (body === undefined) throw new RestClientException('The response has no body')
    return body
  }

  /** The status, the headers and the body. */
  toEntity<R extends TypeRef>(type: R): Promise<ResponseEntity<BodyOf<R>>>
  toEntity<T = unknown>(): Promise<ResponseEntity<T>>
  async toEntity(type: TypeRef = Object): Promise<ResponseEntity> {
    const response = await this.#send(type)
    return new ResponseEntity(await response.bodyTo(type), response.headers, response.statusCode)
  }

  /** The status and the headers. */
  async toBodilessEntity(): Promise<ResponseEntity<never>> {
    const { headers, statusCode } = await this.#send()
    return new ResponseEntity<never>(undefined, headers, statusCode)
  }

  async #send(type?: TypeRef): Promise<ConvertibleClientHttpResponse> {
    const { request, response } = await perform(this.#call, type)
    for (const handler of [...this.#handlers, ...this.#call.settings.statusHandlers, THROW_ON_ERROR]) {
      if (!(await handler.test(response))) continue
      await handler.handle(request, response)
      break
    }
    return response
  }
}
