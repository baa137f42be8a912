import { defineAnnotation } from '../../metadata/annotation.js'
import type { BareOrCalled, OnParameter, OnProperty } from '../../metadata/decorator-types.js'
import type { Annotations } from '../../metadata/reflection.js'
import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { toArray, type OneOrMany } from '../../support/values.js'
import { dateCodecFor, dateKindOf } from '../dates/index.js'
import type { Type } from '../value-type.js'
import type { Codec } from './formatter.js'
import { numberCodec, type NumberAttributes } from './number-codec.js'

interface DateAttributes {
  readonly iso?: 'DATE' | 'TIME' | 'DATE_TIME'
  readonly pattern?: string
  readonly fallbackPatterns?: OneOrMany<string>
}

function format<T extends object>(name: string) {
  return defineAnnotation<BareOrCalled<OnParameter & OnProperty, [attributes?: T]>, Partial<T>>({
    name,
    on: ['parameter', 'property'],
    attributes: (attributes?: T) => attributes ?? {},
  })
}

/** How a date is written: `@DateTimeFormat({ iso: 'DATE' })`, `@DateTimeFormat({ pattern: 'dd/MM/yyyy' })`. */
export const DateTimeFormat = Object.assign(format<DateAttributes>('DateTimeFormat'), {
  ISO: { DATE: 'DATE', TIME: 'TIME', DATE_TIME: 'DATE_TIME' } as const,
})

/** How a number is written: `@NumberFormat({ style: 'PERCENT' })`, `@NumberFormat({ pattern: '#,##0.00' })`. */
export const NumberFormat = Object.assign(format<NumberAttributes>('NumberFormat'), {
  Style: { NUMBER: 'NUMBER', PERCENT: 'PERCENT', CURRENCY: 'CURRENCY' } as const,
})

const ISO_PATTERNS = {
  DATE: 'yyyy-MM-dd',
  TIME: 'HH:mm:ss.SSSXXX',
  DATE_TIME: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
}
const ISO_RULE = {
  expected: 'DATE, TIME or DATE_TIME',
  test: (iso: unknown) => Object.hasOwn(ISO_PATTERNS, iso as string),
}

export function annotatedCodec(type: Type, annotations: Annotations, digits: number): Codec | undefined {
  const dates = annotations.get(DateTimeFormat)
  const numbers = annotations.get(NumberFormat)
  if (!dates && !numbers) return undefined
  if (dates && dateKindOf(type)) return dateCodec(type, dates)
  if (numbers && type.kind === 'scalar' && (type.json === 'integer' || type.json === 'number'))
    return numberCodec(type, numbers, digits)
  const description = `@${dates ? 'DateTimeFormat' : 'NumberFormat'} can't format a ${type.name}.`
  throw new Problem('SPRING_BAD_FORMAT', description, 'Remove it, or change the type.')
}

function dateCodec(type: Type, attributes: DateAttributes): Codec {
  checkAttributes(attributes, { iso: ISO_RULE, pattern: is.string, fallbackPatterns: is.strings })
  const { iso, pattern, fallbackPatterns } = attributes
  const kind = dateKindOf(type)
  const codecOf = (each?: string): Codec => dateCodecFor(type, { pattern: each, strict: true }) as Codec
  const main = codecOf(pattern ?? (iso && kind === 'Date' ? ISO_PATTERNS[iso] : undefined))
  const fallbacks = toArray(fallbackPatterns).map(codecOf)
  // Without fallbacks, Spring still takes the ISO form.
  if (fallbacks.length === 0 && kind !== 'Date') fallbacks.push(codecOf())
  if (kind === 'Date' && iso && iso !== 'DATE' && !pattern)
    fallbacks.unshift(codecOf(ISO_PATTERNS[iso].replace('.SSS', '')))
  // Java's ISO formats allow an offset, which a local type drops.
  const dropsOffset = iso && !pattern && kind?.startsWith('Local')
  return {
    print: (value) => main.print(value),
    parse(text) {
      let failure: unknown
      for (const codec of [main, ...fallbacks]) {
        try {
          return codec.parse(
            dropsOffset && codec === main ? text.replace(/(?:Z|[+-]\d\d:\d\d)(?:\[[\w/+-]+\])?$/, '') : text,
          )
        } catch (error) {
          failure ??= error
        }
      }
      throw failure
    },
  }
}
