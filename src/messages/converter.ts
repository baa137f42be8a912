import type { Type } from '../binding/value-type.js'
import type { Mime } from '../http/mime.js'
import type { Class } from '../support/values.js'

/** A request body that is not empty. */
export interface InputMessage {
  readonly mime: Mime
  readonly bytes: Buffer
  /** The bytes in their charset. */
  text(): string
  /** The body as plain JSON. Throws when it is malformed. */
  json(): unknown
}

export type BodyReader = (input: InputMessage) => unknown

export interface BodyWriter {
  /** The Content-Type to send. */
  readonly mime: Mime
  serialize(value: unknown): string | Uint8Array
}

/** Reads and writes bodies of some media types. Both questions are asked once, and the answers kept. */
export interface MessageConverter {
  readonly mediaTypes: readonly Mime[]
  /** True for the converter that a Fastify response schema may stand in for. */
  readonly isJson?: boolean
  /** `undefined` when it can't read a `type`. */
  readerFor(type: Type): BodyReader | undefined
  /** The media types in which it can write an instance of `type`. None when it can't. */
  writableTypes(type: Class): readonly Mime[]
  /** `undefined` when a parameter of `mime`, such as its charset, rules it out. */
  writerFor(type: Class, mime: Mime): BodyWriter | undefined
}
