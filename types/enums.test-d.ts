import {
  Args,
  Field,
  MultiValueMap,
  NotNull,
  RequestBody,
  RequestParam,
  RequestPart,
  Value,
  enumOf,
  int,
  listOf,
  mapOf,
} from '../index.js'

enum Size {
  Small = 'S',
  Large = 'L',
}
enum Level {
  Low,
  High,
}
type Id = number & { readonly brand?: 'id' }

export class Fits<T, K extends string> {
  @NotNull @Field(enumOf(Size)) size?: Size
  @Field(listOf(enumOf(Level))) levels: Level[] = []
  @Field content?: T
  @Field() key?: K
  @Field flag = false
  @Field anything: unknown
  @Field(int) id?: Id
  @Field(listOf(int)) counts: readonly (number | null)[] = []
  @Value('${size}', enumOf(Size)) configured?: Size
  @Value('${name}') name?: string
  @Field get label(): string {
    return ''
  }

  generic(@RequestBody _a: T, @RequestPart('b') _b: T, @RequestBody({ required: false }) _c?: T) {}
  written(@RequestBody(enumOf(Size)) _a: Size, @RequestPart({ type: enumOf(Size) }) _b: Size) {}
  bodies(
    @RequestBody _a: string,
    @RequestBody() _b: Map<string, number>,
    @RequestBody(Object) _c: { size: Size },
  ) {}
  maps(
    @RequestParam _a: Map<string, string>,
    @RequestParam _b: MultiValueMap,
    @RequestParam _c: Map<string, unknown>,
  ) {}
  numbers(@RequestParam('a', int) _a: unknown, @RequestParam('b', int) _b: number | string) {}

  @Args(RequestParam('a', enumOf(Level)), RequestParam({ type: int, required: false }), RequestBody)
  listed(_a: Level, _b?: number, _c?: object) {}
}

export class Mistakes {
  // @ts-expect-error
  @Field size?: Size
  // @ts-expect-error
  @Field() level: Level = Level.Low
  // @ts-expect-error
  @Field union!: 'a' | 'b'
  // @ts-expect-error
  @Field(int) anyNumber?: Level
  // @ts-expect-error
  @Field(listOf(int)) anyNumbers: Level[] = []
  // @ts-expect-error
  @Field(mapOf(Number)) byName?: Map<string, Level>
  // @ts-expect-error
  @Value('${size}') configured?: Size

  // @ts-expect-error
  constructor(@Value('${size}') readonly given: Size) {}

  // @ts-expect-error
  body(@RequestBody _a: Size) {}
  // @ts-expect-error
  optionalBody(@RequestBody({ required: false }) _a?: Level) {}
  // @ts-expect-error
  part(@RequestPart('a') _a: Size) {}
  // @ts-expect-error
  parameter(@RequestParam('a', int) _a: Level) {}
  // @ts-expect-error
  map(@RequestParam _a: Map<string, number>) {}
  // @ts-expect-error
  mapOfLists(@RequestParam _a: Map<string, string[]>) {}

  // @ts-expect-error
  @Args(RequestParam('a', String), RequestParam('b', int))
  listed(_a: string, _b?: Level) {}
}
