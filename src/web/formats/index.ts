export type { Converter, Formatter } from '../../binding/formats/formatter.js'
export { DateTimeFormat, NumberFormat } from '../../binding/formats/annotations.js'
