export { RestClientBuilder } from './builder.js'
export {
  ResourceAccessException,
  RestClientException,
  RestClientResponseException,
  UnknownContentTypeException,
} from './exceptions.js'
export { FetchClientHttpRequestFactory, type FetchOptions } from './fetch-factory.js'
export type {
  ClientHttpRequestExecution,
  ClientHttpRequestFactory,
  ClientHttpRequestInterceptor,
  ClientHttpResponse,
  ConvertibleClientHttpResponse,
  HttpRequest,
  ResponseErrorHandler,
} from './messages.js'
export type { RequestBodySpec, RequestHeadersSpec } from './request-spec.js'
export type { ResponseSpec } from './response-spec.js'
export { RestClient } from './rest-client.js'
export { RestTemplate } from './rest-template.js'
export {
  HttpClientErrorException,
  HttpServerErrorException,
  HttpStatusCodeException,
} from './status-exceptions.js'
export { HttpStatusCode } from './status-handler.js'

// What a client's callers need of the root, without loading the plugin.
export { Field, enumOf, int, int64, listOf, long, mapOf, setOf, uuid } from '../binding/index.js'
export {
  HttpEntity,
  HttpHeaders,
  HttpMethod,
  HttpStatus,
  LinkedMultiValueMap,
  MediaType,
  MultiValueMap,
  ProblemDetail,
  ResponseEntity,
  UriComponentsBuilder,
} from '../http/index.js'
