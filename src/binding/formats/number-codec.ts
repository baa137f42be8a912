import { Problem } from '../../support/problem.js'
import { checkAttributes, is } from '../../support/shape.js'
import { refuse, type ScalarType } from '../value-type.js'
import type { Codec } from './formatter.js'

export interface NumberAttributes {
  readonly style?: 'NUMBER' | 'PERCENT' | 'CURRENCY'
  readonly pattern?: string
}

const STYLES = { NUMBER: '#,##0.###', PERCENT: '#,##0%', CURRENCY: '$#,##0.00' }
const PATTERN = /^([^#0,.;'¤‰]*)([#,]*[#0][0,]*)(?:\.(0*)(#*))?([^#0,.;'¤‰]*)$/

/** Java's `DecimalFormat`, with the symbols of US English. */
export function numberCodec(type: ScalarType, attributes: NumberAttributes, digits: number): Codec {
  checkAttributes(attributes, { style: is.string, pattern: is.string })
  const { style = 'NUMBER', pattern = STYLES[style] } = attributes
  const [matched, prefix = '', whole = '', least = '', more = '', suffix = ''] = PATTERN.exec(pattern) ?? []
  if (!matched) {
    const fix = `Write a pattern such as $#,##0.00, or a style: ${Object.keys(STYLES).join(', ')}.`
    throw new Problem('SPRING_BAD_FORMAT', `the number format "${pattern ?? style}" is not supported.`, fix)
  }
  const isPercent = pattern.includes('%')
  const useGrouping = whole.includes(',')
  const printer = new Intl.NumberFormat('en-US', {
    style: isPercent ? 'percent' : 'decimal',
    useGrouping,
    minimumIntegerDigits: whole.replace(/[#,]/g, '').length || 1,
    minimumFractionDigits: least.length,
    maximumFractionDigits: least.length + more.length,
    roundingMode: 'halfEven',
  } as Intl.NumberFormatOptions)
  const parse: (text: string, digits: number) => unknown = type.parse
  return {
    print: (value) =>
      printer
        .format(value as number)
        .replace(/^(-?)(.*?)%?$/, (_, sign: string, size: string) => sign + prefix + size + suffix),
    parse(text) {
      if (text.length > digits) refuse(text, `a number within limits.digits, ${digits}`)
      const sign = text.startsWith('-') ? '-' : ''
      const isFramed = text.startsWith(sign + prefix) && text.endsWith(suffix)
      const body = isFramed ? text.slice(sign.length + prefix.length, text.length - suffix.length) : ''
      const [, integer = '', fraction = ''] =
        (useGrouping ? /^([\d,]*\d)?(?:\.(\d*))?$/ : /^(\d*)(?:\.(\d*))?$/).exec(body) ?? []
      // Spring then takes a plain number.
      if (integer + fraction === '') return parse(text, digits)
      // The point moves in the text, so that nothing is rounded.
      const all = `000${integer.replaceAll(',', '')}${fraction}`
      const point = all.length - fraction.length - (isPercent ? 2 : 0)
      const plain = `${all.slice(0, point).replace(/^0+\B/, '')}.${all.slice(point)}`.replace(/\.0*$/, '')
      return parse(sign + plain, Infinity)
    },
  }
}
