export { int, int64, long } from './numbers.js'
export { listOf, mapOf, setOf } from './resolve-type.js'
export { enumOf, uuid } from './scalars.js'
export type { TypeRef, ValueType } from './value-type.js'
