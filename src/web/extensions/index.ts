export type { HttpInputMessage, RequestBodyAdvice } from '../../handler/arguments/body-advice.js'
export type { ResponseBodyAdvice } from '../../handler/responses/body-advice.js'
export type { MethodReturnType } from '../../handler/responses/return-type.js'
export {
  JacksonXmlCData,
  JacksonXmlElementWrapper,
  JacksonXmlProperty,
  JacksonXmlRootElement,
  JacksonXmlText,
  JsonRootName,
} from '../../messages/xml/annotations.js'
export type { ContentNegotiationOptions } from './content-negotiation.js'
export type { HttpMessageConverter, HttpOutputMessage } from './message-converter.js'
export type { HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler } from './method-extensions.js'
