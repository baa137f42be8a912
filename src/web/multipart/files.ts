import type { Type } from '../../binding/value-type.js'
import { RequestParam, type NamedValueAttributes } from '../../handler/arguments/decorators.js'
import { knownType, nameOf } from '../../handler/arguments/named-value.js'
import type { Parameter } from '../../handler/handler-method.js'
import type { Incoming } from '../../handler/incoming.js'
import type { ArgumentResolver } from '../../handler/setup.js'
import { WebRequest } from '../../handler/web-request.js'
import { MissingServletRequestPartException, MultipartException } from '../../http/index.js'
import { MultipartFile } from '../../http/multipart-file.js'
import { checkAttributes, is, type Shape } from '../../support/shape.js'
import { RequestPart } from './decorators.js'

export const PART: Shape = { name: is.string, value: is.string, type: is.anything, required: is.boolean }

function isFile(type: Type): boolean {
  return 'class' in type && type.class === MultipartFile
}

export function missingPart(name: string, incoming: Incoming): Error {
  return incoming.isMultipart
    ? new MissingServletRequestPartException(name)
    : new MultipartException('Current request is not a multipart request')
}

/** A `MultipartFile` with no decorator for its source is optional, as a simple type is. */
function attributesOf(parameter: Parameter): NamedValueAttributes | undefined {
  const written =
    parameter.getParameterAnnotation(RequestPart) ?? parameter.getParameterAnnotation(RequestParam)
  if (written) return written
  const ref = parameter.parameterType as { kind?: string; element?: Type } | undefined
  const isCollection = (ref?.kind === 'list' || ref?.kind === 'set') && ref.element && isFile(ref.element)
  return parameter.parameterType === MultipartFile || isCollection ? { required: false } : undefined
}

/** A file, all the files of one name, or the first file of every name. */
export const uploadedFiles: ArgumentResolver = (parameter, setup) => {
  const attributes = attributesOf(parameter)
  const type = attributes && knownType(parameter, attributes)
  if (!attributes || !type || !isFile('element' in type ? type.element : type)) return undefined
  checkAttributes(attributes, PART)
  parameter.method.needs.fields = true
  parameter.resolvedType = type
  if (type.kind === 'map') {
    if (attributes.name || attributes.value) return undefined
    return ({ incoming }) => incoming.files.toSingleValueMap()
  }
  const annotation = parameter.hasParameterAnnotation(RequestPart) ? RequestPart : RequestParam
  const name = nameOf(parameter, attributes, annotation, setup)
  return ({ incoming }) => {
    const files = incoming.files.get(name)
    if (files) return type.kind === 'list' ? files : type.kind === 'set' ? new Set(files) : files[0]
    if (attributes.required !== false) throw missingPart(name, incoming)
    return undefined
  }
}

/** Resolves nothing: a `WebRequest` can be asked for any parameter, so its route reads them. */
export const webRequestFields: ArgumentResolver = (parameter) => {
  if (parameter.parameterType === WebRequest) parameter.method.needs.fields = true
  return undefined
}
