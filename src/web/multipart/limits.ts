import type { Upload } from '../../handler/incoming.js'
import { MaxUploadSizeExceededException } from '../../http/index.js'
import type { Limits } from '../../support/limits.js'

/** The cause is for the log: it names what was too large, and the option that would allow it. */
export function tooLarge(what: string, limit: number, option: string): Error {
  return new MaxUploadSizeExceededException(
    limit,
    new RangeError(`${what} is over ${limit} bytes (${option})`),
  )
}

export function tooManyParts({ parts }: Limits): Error {
  return new MaxUploadSizeExceededException(
    -1,
    new RangeError(`The request has more than ${parts} parts (limits.parts)`),
  )
}

export function requestTooLarge({ requestSize }: Limits): Error {
  return tooLarge('The request', requestSize, 'limits.requestSize')
}

export function partTooLarge(name: string, { fileSize }: Limits): Error {
  return tooLarge(`The part ${JSON.stringify(name)}`, fileSize, 'limits.fileSize')
}

/** For an upload that was read under the limits of another registration. */
export function excessOf({ parts, size }: Upload, limits: Limits): Error | undefined {
  if (size > limits.requestSize) return requestTooLarge(limits)
  if (parts.length > limits.parts) return tooManyParts(limits)
  const large = parts.find((part) => part.size > limits.fileSize)
  return large && partTooLarge(large.name, limits)
}
