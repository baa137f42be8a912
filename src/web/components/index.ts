export { getApplicationContext } from './application-context.js'
export { RequestContextHolder, type RequestAttributes } from './request-context.js'
export { ServletUriComponentsBuilder } from './servlet-uri-builder.js'
