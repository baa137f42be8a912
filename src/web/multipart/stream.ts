import { Readable } from 'node:stream'
import { RequestBody } from '../../handler/arguments/decorators.js'
import type { Method } from '../../handler/handler-method.js'
import type { ArgumentResolver } from '../../handler/setup.js'
import { MultipartException } from '../../http/index.js'
import { MultipartFile } from '../../http/multipart-file.js'
import { Problem } from '../../support/problem.js'
import { RequestPart } from './decorators.js'

/** A `Readable` parameter is the body as it arrives. */
export const bodyStreams: ArgumentResolver = (parameter, setup) => {
  const attributes = parameter.getParameterAnnotation(RequestBody)
  if ((attributes?.type ?? parameter.parameterType) !== Readable) return undefined
  const { method } = parameter
  method.needs.stream = true
  if (attributes?.required === false) method.needs.bodyRequired = false
  // Only once every parameter is resolved is it known what the others read.
  setup.defer(async () => {
    if (!readsBody(method)) return
    const description = `${String(parameter)} takes the body as a stream, but another parameter reads it too.`
    throw new Problem('SPRING_BODY_READ_TWICE', description, 'Keep one of the two.', String(method))
  })
  return ({ incoming: { stream, body } }) => {
    if (stream) return stream
    // A `params` condition had to see the form.
    if (body?.error) throw body.error
    if (body?.upload && body.bytes.length === 0)
      throw new MultipartException("The body was read for a mapping's params, and can't be streamed")
    return Readable.from(body ? [body.bytes] : [], { objectMode: false })
  }
}

function readsBody({ needs, methodParameters }: Method): boolean {
  return (
    needs.body ||
    methodParameters.some(({ annotations, resolvedType: type }) => {
      const element = type && 'element' in type ? type.element : type
      return (
        annotations.has(RequestPart) || (element && 'class' in element && element.class === MultipartFile)
      )
    })
  )
}
