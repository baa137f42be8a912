import currencies from 'country-to-currency'
import { memoize } from '../../http/bounded-cache.js'
import type { Locale } from './locale.js'

type Print = (value: number | bigint, locale: Locale) => string

const STYLES = new Map<string, Intl.NumberFormatOptions>([
  ['', {}],
  ['integer', { maximumFractionDigits: 0 }],
  ['percent', { style: 'percent' }],
])

const AFFIX = String.raw`((?:'[^']*'|[^'#0,.;])*)`
const PATTERN = new RegExp(
  String.raw`^${AFFIX}([#,]*)([0,]*)(?:\.(0*)(#*))?${AFFIX}(?:;${AFFIX}[#0,.]+${AFFIX})?$`,
)

/** The style of `{0,number,style}`: a name, or a pattern of Java's `DecimalFormat`. */
export function compileNumber(style: string): Print {
  if (style.trim().toLowerCase() === 'currency') return printCurrency
  const named = STYLES.get(style.trim().toLowerCase())
  if (!named) return compilePattern(style)
  const formatOf = formats(named)
  return (value, locale) => formatOf(locale.toLanguageTag()).format(value)
}

const currencyFormats = memoize((currency) => formats({ style: 'currency', currency }))

/** In the currency of the locale's country, or with the sign ¤ where it has none. */
function printCurrency(value: number | bigint, locale: Locale): string {
  const currency = (currencies as Partial<Record<string, string>>)[locale.country] ?? 'XXX'
  return currencyFormats(currency)(locale.toLanguageTag())
    .formatToParts(value)
    .map((part) => (part.type === 'currency' && currency === 'XXX' ? '¤' : part.value))
    .join('')
}

function formats(options: Intl.NumberFormatOptions): (tag: string) => Intl.NumberFormat {
  const java = { roundingMode: 'halfEven', useGrouping: 'always', ...options } as Intl.NumberFormatOptions
  return memoize((tag) => new Intl.NumberFormat([tag, 'en'], java))
}

function compilePattern(style: string): Print {
  const [matched, prefix = '', optional = '', zeros = '', least = '', more = '', suffix = '', ...negative] =
    PATTERN.exec(style) ?? []
  const unquoted = (prefix + suffix).replace(/'[^']*'/g, '')
  if (!matched || optional + zeros + least + more === '' || /[¤‰]/.test(unquoted)) {
    const fix = 'Write integer, percent, currency or a pattern such as #,##0.00 €.'
    throw new SyntaxError(`The number format "${style}" is not supported. ${fix}`)
  }
  const wholeDigits = zeros.replaceAll(',', '').length
  const formatOf = formats({
    style: unquoted.includes('%') ? 'percent' : 'decimal',
    ...((optional + zeros).includes(',') ? {} : { useGrouping: false }),
    minimumIntegerDigits: wholeDigits || 1,
    minimumFractionDigits: least.length,
    maximumFractionDigits: least.length + more.length,
  })
  const [minusPrefix = `-${prefix}`, minusSuffix = suffix] = negative
  return (value, locale) => {
    const digits = formatOf(locale.toLanguageTag())
      .formatToParts(value)
      .filter(({ type }) => type !== 'minusSign' && type !== 'percentSign' && type !== 'literal')
      .filter((part) => !(wholeDigits === 0 && least && part.type === 'integer' && part.value === '0'))
      .map((part) => part.value)
      .join('')
    return value < 0
      ? unquote(minusPrefix) + digits + unquote(minusSuffix)
      : unquote(prefix) + digits + unquote(suffix)
  }
}

function unquote(affix: string): string {
  return affix.replace(/''?/g, (quotes) => quotes.slice(1))
}
