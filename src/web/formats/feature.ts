import type { Converter, Formatter } from '../../binding/formats/formatter.js'
import type { Feature } from '../../handler/feature.js'
import type { Rule } from '../../support/shape.js'
import { PAGING, pagingResolver, type PagingOptions } from './paging/resolver.js'

export interface FormatOptions {
  /** Make your own types from the text of parameters and form fields. */
  readonly converters?: readonly Converter[]
  /** As `converters`, and print values back. */
  readonly formatters?: readonly Formatter[]
  /** How `Pageable` and `Sort` parameters are read. */
  readonly paging?: PagingOptions
}

function having(...methods: string[]): Rule {
  const fits = (each?: Record<string, unknown>): unknown =>
    each?.targetType && methods.every((name) => typeof each[name] === 'function')
  return {
    expected: `an array of objects with targetType, ${methods.join('() and ')}()`,
    test: (value) => Array.isArray(value) && value.every(fits),
  }
}

export const formats: Feature<FormatOptions> = {
  options: { converters: having('convert'), formatters: having('parse', 'print'), paging: { keys: PAGING } },
  install(options, setup) {
    const { conversion, report } = setup
    setup.argumentResolvers.push(pagingResolver(options.paging))
    options.converters?.forEach((each) => report.attempt('converters', () => conversion.addConverter(each)))
    options.formatters?.forEach((each) => report.attempt('formatters', () => conversion.addFormatter(each)))
  },
}
