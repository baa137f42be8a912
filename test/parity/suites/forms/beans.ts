import { enumOf, Field, int, listOf, mapOf, MultipartFile, setOf } from '../../../../index.js'

export class Address {
  @Field(String) city?: string
  @Field(int) zip?: number
}

export class Line {
  @Field(int) qty?: number
  @Field(String) sku?: string
}

export class Order {
  @Field(int) id?: number
  @Field(String) name?: string = 'unnamed'
  @Field(Boolean) gift?: boolean = true
  @Field(enumOf(['SMALL', 'LARGE'])) size?: 'SMALL' | 'LARGE'
  @Field(Address) address?: Address
  @Field(listOf(Line)) lines?: Line[]
  @Field(listOf(String)) tags?: string[]
  @Field(listOf(int)) codes?: number[]
  @Field(setOf(String)) labels?: Set<string>
  @Field(mapOf(int)) extras?: Map<string, number>
  @Field(mapOf(Address)) places?: Map<string, Address>
  @Field(listOf(listOf(int))) grid?: number[][]
  @Field(() => Order) next?: Order
}

export class Client {
  @Field trace?: string
  @Field requestId?: string
  @Field host?: string
  @Field priority?: string
  @Field accept?: string
  @Field authorization?: string
  @Field cookie?: string
  @Field from?: string
  @Field origin?: string
  @Field range?: string
  @Field referer?: string
  @Field upgrade?: string
  @Field(listOf(String)) tags?: string[]
}

export class Upload {
  @Field note?: string
  @Field file?: MultipartFile
  @Field(listOf(MultipartFile)) more?: MultipartFile[]
}
