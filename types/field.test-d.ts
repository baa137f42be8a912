import { Field, JsonFormat, JsonInclude, JsonProperty, int, int64, listOf, mapOf } from '../index.js'

@JsonInclude(JsonInclude.Include.NON_NULL)
export class Fits {
  @Field bare?: string
  @Field(int) count: number | null = null
  @Field(int64) @JsonFormat({ shape: 'STRING' }) id?: bigint
  @Field(listOf(() => Fits)) children: Fits[] = []
  @Field(mapOf(int)) @JsonProperty('by_name') byName = new Map<string, number>()
}

export class Mistakes {
  // @ts-expect-error an int is not a string
  @Field(int) name?: string

  // @ts-expect-error an int64 is a bigint
  @Field(int64) id?: number

  // @ts-expect-error the elements differ
  @Field(listOf(String)) counts: number[] = []

  // @ts-expect-error there is no such inclusion
  @JsonInclude('NOT_NULL') note?: string
}
