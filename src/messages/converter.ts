import type { Type } from '../binding/value-type.js'
import type { HttpHeaders } from '../http/headers.js'
import type { Mime } from '../http/mime.js'
import type { Class } from '../support/values.js'
import type { FormFields } from './form.js'

/** A request body that is not empty. */
export interface InputMessage {
  readonly mime: Mime
  readonly bytes: Buffer
  /** The bytes in their charset. */
  text(): string
  /** The body as plain JSON. Throws when it is malformed. */
  json(): unknown
  /** The fields, when the body has been parsed as a form already. Throws when it is malformed. */
  form?(): FormFields | undefined
  readonly headers?: HttpHeaders
}

export type BodyReader = (input: InputMessage) => unknown

export interface BodyWriter {
  /** The Content-Type to send. */
  readonly mime: Mime
  serialize(value: unknown, response?: { header(name: string, value: unknown): unknown }): string | Uint8Array
}

/** Reads and writes bodies of some media types. Both questions are asked once, and the answers kept. */
export interface MessageConverter {
  /** What body advice knows it by. */
  readonly name?: string
  readonly mediaTypes: readonly Mime[]
  /** True for the converter that a Fastify response schema may stand in for. */
  readonly isJson?: boolean
  /** `undefined` when it can't read a `type`. */
  readerFor(type: Type): BodyReader | undefined
  /** Asked at start-up, of a class that a method is declared to return. Throws a `Problem` of its annotations. */
  checkWriting?(type: Type): void
  /** The media types in which it can write an instance of `type`. None when it can't. */
  writableTypes(type: Class): readonly Mime[]
  /** `undefined` when a parameter of `mime`, such as its charset, rules it out. */
  writerFor(type: Class, mime: Mime): BodyWriter | undefined
}

export function converterName({ name, isJson }: MessageConverter): string {
  return name ?? (isJson ? 'json' : 'other')
}
