import { LocalDate, LocalDateTime } from '@js-joda/core'
import type { FastifyInstance } from 'fastify'
import springMapping, {
  DateTimeFormat,
  GetMapping,
  int,
  listOf,
  NumberFormat,
  RequestParam,
  RestController,
  type Converter,
} from '../../../../index.js'

class Sku {
  constructor(
    readonly code: string,
    readonly length: number,
  ) {}
}

const toSku: Converter<string, Sku> = {
  targetType: Sku,
  convert(text) {
    if (text === 'bad') throw new RangeError()
    return text === 'none' ? null : new Sku(text, text.length)
  },
}

const asDouble = (value: number) => (Number.isInteger(value) ? value.toFixed(1) : String(value))

@RestController
class Formats {
  @GetMapping('/skus') skus(@RequestParam('v', listOf(Sku)) v: Sku[]) {
    return v
  }
  @GetMapping('/sku') sku(@RequestParam v: Sku) {
    return v
  }
  @GetMapping('/iso-day') isoDay(@RequestParam @DateTimeFormat({ iso: 'DATE' }) v: LocalDate) {
    return String(v)
  }
  @GetMapping('/iso-time') isoTime(@RequestParam @DateTimeFormat({ iso: 'DATE_TIME' }) v: LocalDateTime) {
    return String(v)
  }
  @GetMapping('/day') day(@RequestParam @DateTimeFormat({ pattern: 'dd/MM/yyyy' }) v: LocalDate) {
    return String(v)
  }
  @GetMapping('/names') names(
    @RequestParam
    @DateTimeFormat({ pattern: 'EEE d MMMM yy h:mm a', fallbackPatterns: 'yyyyMMddHHmmss' })
    v: LocalDateTime,
  ) {
    return String(v)
  }
  @GetMapping('/date') date(@RequestParam @DateTimeFormat({ iso: 'DATE' }) v: Date) {
    return String(v.getTime())
  }
  @GetMapping('/moment') moment(@RequestParam @DateTimeFormat({ iso: 'DATE_TIME' }) v: Date) {
    return String(v.getTime())
  }
  @GetMapping('/number') number(@RequestParam @NumberFormat({ pattern: '#,##0.00' }) v: number) {
    return asDouble(v)
  }
  @GetMapping('/percent') percent(@RequestParam @NumberFormat({ style: 'PERCENT' }) v: number) {
    return asDouble(v)
  }
  @GetMapping('/money') money(@RequestParam @NumberFormat({ style: 'CURRENCY' }) v: number) {
    return asDouble(v)
  }
  @GetMapping('/int') whole(@RequestParam('v', int) @NumberFormat({ style: 'NUMBER' }) v: number) {
    return String(v)
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Formats], converters: [toSku] })
