export { ExpectedCount } from './expected-count.js'
export { MockMvcClientHttpRequestFactory } from './mvc-factory.js'
export {
  headerDoesNotExist,
  headerList,
  method,
  MockRestRequestMatchers,
  queryParam,
  queryParamCount,
  queryParamList,
  requestTo,
  requestToUriTemplate,
  type RequestMatcher,
} from './request-matchers.js'
export {
  MockRestResponseCreators,
  withAccepted,
  withBadGateway,
  withBadRequest,
  withCreatedEntity,
  withException,
  withForbiddenRequest,
  withGatewayTimeout,
  withNoContent,
  withRequestConflict,
  withResourceNotFound,
  withServerError,
  withServiceUnavailable,
  withStatus,
  withSuccess,
  withTooManyRequests,
  withUnauthorizedRequest,
  type DefaultResponseCreator,
  type ResponseCreator,
} from './response-creators.js'
export { MockRestServiceServer, type MockRestServiceServerBuilder, type ResponseActions } from './server.js'
