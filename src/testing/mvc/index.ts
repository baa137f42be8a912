export type { ResultActions } from './actions.js'
export { sharedHttpSession, type MockMvcBuilder, type MockMvcConfigurer } from './builder.js'
export type { Filter } from './filters.js'
export { MockCookie } from './mock-cookie.js'
export { MockMultipartFile, MockPart } from './mock-file.js'
export { MockMvc } from './mock-mvc.js'
export { MockHttpSession } from './mock-session.js'
export { log, MockMvcResultHandlers, print, type ResultHandler } from './report.js'
export type {
  MockHttpServletRequestBuilder,
  MockMultipartHttpServletRequestBuilder,
  RequestPostProcessor,
} from './request-builder.js'
export {
  asyncDispatch,
  del,
  get,
  head,
  MockMvcRequestBuilders,
  multipart,
  options,
  patch,
  post,
  put,
} from './requests.js'
export { ServletException } from './send.js'
export type { MockHttpServletRequest } from './servlet-request.js'
export { InternalResourceViewResolver, standaloneSetup, type StandaloneMockMvcBuilder } from './standalone.js'
export { MockMvcBuilders, webAppContextSetup, type DefaultMockMvcBuilder } from './web-app.js'
export {
  dirtiesContext,
  testApplication,
  type ApplicationSetup,
  type TestApplication,
  type TestApplicationOptions,
} from './application.js'
export { inRequest } from './in-request.js'
