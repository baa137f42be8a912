import { defineAnnotation } from '../metadata/annotation.js'
import type {
  Annotation,
  BareOrCalled,
  OnClass,
  OnMethod,
  OnParameter,
  OnProperty,
} from '../metadata/decorator-types.js'
import type { SiteKind } from '../metadata/site.js'
import type {
  ApiResponseAttributes,
  OperationAttributes,
  ParameterAttributes,
  SchemaAttributes,
  TagAttributes,
} from './attributes.js'
import { recordNote } from './notes.js'

function documenting<Decorator, T>(name: string, on: readonly SiteKind[]): Decorator & Annotation<T> {
  const annotation: Decorator & Annotation<T> = defineAnnotation<Decorator, T>({
    name,
    on,
    attributes: (attributes?: T) => attributes ?? ({} as T),
    apply: (site, attributes) => recordNote(site, annotation, attributes),
  })
  return annotation
}

/** Describes a handler in the OpenAPI document: `@Operation({ summary: 'Find a pet' })`. */
export const Operation = documenting<(attributes: OperationAttributes) => OnMethod, OperationAttributes>(
  'Operation',
  ['method'],
)

/**
 * Documents one answer of a method, or of all those of a class. It can be repeated.
 * `@ApiResponse({ responseCode: '200', content: { schema: { implementation: listOf(Pet) } } })`
 */
export const ApiResponse = documenting<
  (attributes: ApiResponseAttributes) => OnClass & OnMethod,
  ApiResponseAttributes
>('ApiResponse', ['class', 'method'])

/** Groups operations in the document: `@Tag({ name: 'pets', description: 'The stock' })`. It can be repeated. */
export const Tag = documenting<(attributes: TagAttributes) => OnClass & OnMethod, TagAttributes>('Tag', [
  'class',
  'method',
])

/** Documents a class, property or parameter, and neither binds nor checks it: `@Schema({ example: 'Rex' })`. */
export const Schema = documenting<
  (attributes: SchemaAttributes) => OnClass & OnProperty & OnParameter,
  SchemaAttributes
>('Schema', ['class', 'property', 'parameter'])

/** Documents a parameter: `@Parameter({ description: 'The owner' })`. On a method, it names one. */
export const Parameter = documenting<
  (attributes: ParameterAttributes) => OnMethod & OnParameter,
  ParameterAttributes
>('Parameter', ['method', 'parameter'])

/** Leaves a controller, method, property or parameter out of the document. It works as before. */
export const Hidden = documenting<BareOrCalled<OnClass & OnMethod & OnProperty & OnParameter>, object>(
  'Hidden',
  ['class', 'method', 'property', 'parameter'],
)
