export { composeDecorators, createAnnotation } from './annotation.js'
export type { Annotation } from './decorator-types.js'
