import type { ClientHttpRequestFactory, HttpRequest } from '../../client/messages.js'
import type { MockMvc } from '../mvc/mock-mvc.js'
import { MockMvcRequestBuilders } from '../mvc/requests.js'
import { toResponse } from './response-creators.js'

/**
 * Sends a client's requests to a `MockMvc`, whatever host they name.
 * @example RestClient.builder().requestFactory(new MockMvcClientHttpRequestFactory(mvc)).build()
 */
export class MockMvcClientHttpRequestFactory implements ClientHttpRequestFactory {
  readonly #mvc: MockMvc

  constructor(mvc: MockMvc) {
    this.#mvc = mvc
  }

  async execute({ method, uri, headers }: HttpRequest, body: Buffer): Promise<Response> {
    const request = MockMvcRequestBuilders.request(method, new URL(uri, 'http://localhost')).headers(headers)
    const { response } = await this.#mvc
      .perform(body.length > 0 ? request.content(body) : request)
      .andReturn()
    return toResponse(response.status, response.headers, response.contentAsByteArray)
  }
}
