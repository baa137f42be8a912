import { namedValueDecorator, type NamedValueAttributes } from '../../handler/arguments/decorators.js'

export type RequestPartAttributes = Omit<NamedValueAttributes, 'defaultValue'>

/** A part of a multipart request: a file, or content read as its Content-Type says: `@RequestPart('pet') pet: Pet`. */
export const RequestPart = namedValueDecorator<RequestPartAttributes>('RequestPart')
