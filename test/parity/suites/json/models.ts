import {
  Duration,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  OffsetDateTime,
  YearMonth,
  ZonedDateTime,
} from '@js-joda/core'
import {
  enumOf,
  Field,
  int,
  int64,
  JsonAlias,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonProperty,
  JsonPropertyOrder,
  listOf,
  mapOf,
  setOf,
  uuid,
} from '../../../../index.js'

enum Size {
  SMALL,
  LARGE,
}

@JsonInclude('NON_NULL')
export class Scalars {
  @Field text?: string
  @Field(int) count?: number
  @Field(int64) id?: bigint
  @Field(BigInt) huge?: bigint
  @Field ratio?: number
  @Field flag?: boolean
  @Field(enumOf(Size)) size?: Size
  @Field(uuid) key?: string
  @Field(Buffer) data?: Buffer
  @Field(listOf(int)) list?: number[]
  @Field(setOf(String)) set?: Set<string>
  @Field(mapOf(int64)) map?: Map<string, bigint>
  @Field(Object) any?: unknown
}

export class Named {
  @Field name?: string
}

export class Category extends Named {
  @Field(int) rank = 5
  @Field(() => Category) parent?: Category
  @Field(listOf(() => Category)) children: Category[] = []
}

export class Account {
  @JsonProperty('user_name') @JsonAlias('login') userName?: string
  @JsonIgnore secret = 'hidden'
  @JsonProperty({ access: 'READ_ONLY' }) id = 7
  @JsonProperty({ access: 'WRITE_ONLY' }) password?: string
  @JsonInclude(JsonInclude.Include.NON_NULL) note?: string
  @JsonInclude('NON_EMPTY') @Field(listOf(String)) tags?: string[]
  @JsonInclude('NON_EMPTY') motto?: string
  @JsonInclude('NON_EMPTY') @Field(int) visits?: number
  @JsonInclude('NON_DEFAULT') @Field(int) level?: number
  @JsonFormat({ shape: 'STRING' }) @Field(int64) balance?: bigint
  @JsonFormat({ shape: 'NUMBER' }) @Field(enumOf(Size)) size?: Size

  @JsonProperty get summary(): string {
    return `${this.secret}:${this.id}:${this.password ?? null}`
  }
}

@JsonInclude('NON_DEFAULT')
export class Defaults {
  @Field(int) rank = 5
  @Field(String) name = 'x'
  @Field note?: string
}

@JsonInclude('NON_NULL')
export class Dates {
  @Field(Date) date?: Date
  @Field instant?: Instant
  @Field day?: LocalDate
  @Field time?: LocalTime
  @Field local?: LocalDateTime
  @Field offset?: OffsetDateTime
  @Field zoned?: ZonedDateTime
  @Field duration?: Duration
  @Field month?: YearMonth
  @JsonFormat({ pattern: 'dd/MM/yyyy' }) british?: LocalDate
  @JsonFormat({ pattern: 'dd/MM/yyyy' }) @Field(listOf(LocalDate)) days?: LocalDate[]
  @JsonFormat({ pattern: 'yyyy-MM-dd HH:mm' }) @Field(Date) stamp?: Date
  @JsonFormat({ pattern: 'yyyy-MM-dd HH:mm', timezone: 'GMT+8' }) @Field(Date) eastern?: Date
  @JsonFormat({ shape: 'NUMBER' }) @Field(Date) millis?: Date
}

export class Declared {
  @Field zebra?: string
  @Field apple?: string
  @Field mango?: string
}

@JsonPropertyOrder({ value: ['mango'], alphabetic: true })
export class Sorted extends Declared {}
