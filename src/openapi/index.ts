export type {
  ApiResponseAttributes,
  OperationAttributes,
  ParameterAttributes,
  SchemaAttributes,
  TagAttributes,
} from './attributes.js'
export { ApiResponse, Hidden, Operation, Parameter, Schema, Tag } from './decorators.js'
