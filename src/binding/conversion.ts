import type { Annotations } from '../metadata/reflection.js'
import { DEFAULT_LIMITS, type Limits } from '../support/limits.js'
import { annotatedCodec } from './formats/annotations.js'
import { identityOf, type Codec, type Converter, type Formatter } from './formats/formatter.js'
import { resolveType } from './resolve-type.js'
import { string, type EnumType } from './scalars.js'
import type { Type } from './value-type.js'

/** One value of a parameter or header, or all of them when it was repeated. */
export type Text = string | readonly string[]

/** Gives `undefined` for text that means "no value", and throws on text that it can't read. */
export type TextConverter = (text: Text) => unknown

/** Turns the text of a request into typed values, and back. One serves each registration. */
export class ConversionService {
  readonly #converters = new Map<unknown, Converter>()
  readonly #formatters = new Map<unknown, Formatter>()

  constructor(readonly limits: Limits = DEFAULT_LIMITS) {}

  addConverter(converter: Converter): void {
    this.#converters.set(identityOf(resolveType(converter.targetType)), converter)
  }

  addFormatter(formatter: Formatter): void {
    this.#formatters.set(identityOf(resolveType(formatter.targetType)), formatter)
  }

  /** `undefined` when text can't become a `type`. `annotations` are those of the parameter or property. */
  converterFor(type: Type, annotations: Annotations): TextConverter | undefined {
    if (type.kind === 'schema') return (text) => text
    if (type.kind !== 'list' && type.kind !== 'set') {
      const parse = this.#parserFor(type, annotations)
      if (parse === undefined) return undefined
      if (type === string) return (text) => parse(typeof text === 'string' ? text : text.join(','))
      return (text) => parse(typeof text === 'string' ? text : (text[0] ?? ''))
    }
    const element = this.#parserFor(type.element, annotations)
    if (element === undefined) return undefined
    const toList = (text: Text): unknown[] =>
      (typeof text === 'string' ? splitList(text) : text).map((each) => element(each))
    return type.kind === 'list' ? toList : (text) => new Set(toList(text))
  }

  /** Prints a value as a form shows it. No value is empty text. */
  printerFor(type: Type, annotations: Annotations): (value: unknown) => string {
    const codec = this.#codecFor(type, annotations)
    const element =
      type.kind === 'list' || type.kind === 'set' ? this.printerFor(type.element, annotations) : undefined
    const members = 'members' in type ? [...(type as EnumType).members] : []
    return (value) => {
      if (value === undefined || value === null) return ''
      if (element) return Array.from(value as Iterable<unknown>, element).join(',')
      if (codec) return codec.print(value)
      if (value instanceof Date) return value.toISOString()
      return (
        members.find(([, member]) => member === value)?.[0] ?? (value as { toString(): string }).toString()
      )
    }
  }

  #codecFor(type: Type, annotations: Annotations): Codec | undefined {
    if ('element' in type) return undefined
    return annotatedCodec(type, annotations, this.limits.digits) ?? this.#formatters.get(identityOf(type))
  }

  #parserFor(type: Type, annotations: Annotations): ((text: string) => unknown) | undefined {
    const codec = this.#codecFor(type, annotations)
    if (codec) return (text) => (text.trim() === '' ? undefined : (codec.parse(text) ?? undefined))
    const converter = this.#converters.get(identityOf(type))
    if (converter) return (text) => converter.convert(text) ?? undefined
    if (type.kind === 'schema') return (text) => text
    if (type.kind !== 'scalar') return undefined
    const parse: (text: string, digits: number) => unknown = type.parse
    const { digits } = this.limits
    return (text) => parse(text, digits)
  }
}

function splitList(text: string): string[] {
  return text === '' ? [] : text.split(',').map((item) => item.trim())
}
