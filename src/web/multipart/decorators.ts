import {
  namedValueDecorator,
  type NamedValueAttributes,
  type PartDecorator,
} from '../../handler/arguments/decorators.js'
import type { Annotation } from '../../metadata/decorator-types.js'

export type RequestPartAttributes = Omit<NamedValueAttributes, 'defaultValue'>

/** A part of a multipart request: a file, or content read as its Content-Type says: `@RequestPart('pet') pet: Pet`. */
export const RequestPart = namedValueDecorator(
  'RequestPart',
) as unknown as PartDecorator<RequestPartAttributes> & Annotation<RequestPartAttributes>
