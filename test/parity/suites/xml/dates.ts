import { Duration, Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime } from '@js-joda/core'
import {
  Field,
  JacksonXmlProperty,
  JsonFormat,
  JsonInclude,
  listOf,
  PostMapping,
  RequestBody,
  RestController,
} from '../../../../index.js'

@JsonInclude('NON_NULL')
class Moments {
  @Field date?: Date
  @Field instant?: Instant
  @Field day?: LocalDate
  @Field local?: LocalDateTime
  @Field time?: LocalTime
  @Field offset?: OffsetDateTime
  @Field span?: Duration
  @Field(listOf(LocalDate)) days?: LocalDate[]
  @JacksonXmlProperty({ isAttribute: true }) since?: LocalDate
  @JsonFormat({ pattern: 'dd/MM/yyyy' }) french?: LocalDate
  @JsonFormat({ pattern: 'yyyy-MM-dd HH:mm', timezone: 'Asia/Tokyo' }) tokyo?: Date
  @JsonFormat({ shape: 'NUMBER' }) millis?: Date
}

@RestController
export class Dates {
  @PostMapping('/dates') dates(@RequestBody moments: Moments) {
    return moments
  }
}
