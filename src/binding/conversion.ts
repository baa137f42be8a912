import type { Annotations } from '../metadata/reflection.js'
import { DEFAULT_LIMITS, type Limits } from '../support/limits.js'
import { string } from './scalars.js'
import type { ScalarType, Type } from './value-type.js'

/** One value of a parameter or header, or all of them when it was repeated. */
export type Text = string | readonly string[]

/** Gives `undefined` for text that means "no value", and throws on text that it can't read. */
export type TextConverter = (text: Text) => unknown

/** Turns the text of a request into typed values. One serves each registration. */
export class ConversionService {
  constructor(readonly limits: Limits = DEFAULT_LIMITS) {}

  /** `undefined` when text can't become a `type`. `annotations` are those of the parameter or property. */
  converterFor(type: Type, annotations: Annotations): TextConverter | undefined {
    if (type.kind === 'scalar') return this.scalarConverter(type)
    if (type.kind !== 'list' && type.kind !== 'set') return undefined
    const element = type.element.kind === 'scalar' ? this.converterFor(type.element, annotations) : undefined
    if (element === undefined) return undefined
    const toList = (text: Text): unknown[] =>
      (typeof text === 'string' ? splitList(text) : text).map((each) => element(each))
    return type.kind === 'list' ? toList : (text) => new Set(toList(text))
  }

  private scalarConverter(type: ScalarType): TextConverter {
    if (type === string) return (text) => (typeof text === 'string' ? text : text.join(','))
    const { parse } = type
    return (text) => parse(typeof text === 'string' ? text : (text[0] ?? ''))
  }
}

function splitList(text: string): string[] {
  return text === '' ? [] : text.split(',').map((item) => item.trim())
}
