export { Args, type OnMethodTaking } from './arguments/args.js'
export { entityOf } from './arguments/entity-type.js'
export {
  CookieValue,
  MatrixVariable,
  PathVariable,
  Req,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestParam,
  Res,
} from './arguments/decorators.js'
export {
  Controller,
  ControllerAdvice,
  ResponseBody,
  ResponseStatus,
  RestController,
  RestControllerAdvice,
} from './decorators.js'
export { ExceptionHandler } from './errors/exception-handler.js'
export { ResponseEntityExceptionHandler } from './errors/response-entity-exception-handler.js'
export type { HandlerMethod, MethodParameter } from './handler-method.js'
export { WebRequest } from './web-request.js'
export { RouteOptions } from './route-options.js'
