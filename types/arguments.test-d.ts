/* oxlint-disable no-unused-private-class-members */
import {
  CookieValue,
  GetMapping,
  MatrixVariable,
  MultiValueMap,
  PathVariable,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestParam,
  enumOf,
  int,
  int64,
  listOf,
  long,
  mapOf,
  setOf,
  uuid,
} from '../index.js'

enum Size {
  Small = 'S',
  Large = 'L',
}
enum Level {
  Low,
  High,
}
class Isbn {
  private constructor(readonly digits: string) {}
  static parse(text: string): Isbn {
    return new Isbn(text)
  }
}
class Sku {
  private constructor(readonly code: string) {}
  static valueOf(text: string): Sku {
    return new Sku(text)
  }
}
class Words {
  static parse(text: string): string[] {
    return text.split(' ')
  }
}
declare const strict: boolean

export class Accepted {
  unwritten(@PathVariable _a: number, @RequestParam() _b: string, @CookieValue('c') _c: Date) {}
  numbers(
    @PathVariable('a', int) _a: number,
    @PathVariable('b', long) _b: number,
    @PathVariable('c', int64) _c: bigint,
  ) {}
  builtIn(
    @RequestParam('a', Boolean) _a: boolean,
    @RequestParam('b', Date) _b: Date,
    @RequestParam('c', BigInt) _c: bigint,
    @RequestParam('d', URL) _d: URL,
  ) {}
  wider(@RequestParam('a', uuid) _a: string | null, @RequestParam('b', int) _b: unknown) {}
  optional(@RequestParam({ type: int, required: false }) _a?: number) {}
  defaulted(@RequestParam({ type: int, required: false, defaultValue: '1' }) _a: number) {}
  required(@RequestParam({ type: int, required: true }) _a: number) {}
  lists(
    @RequestParam('a', listOf(int)) _a: readonly number[],
    @RequestHeader('b', setOf(String)) _b: Set<string>,
  ) {}
  enums(
    @RequestParam('a', enumOf(Size)) _a: Size,
    @RequestParam('b', enumOf(Level)) _b: Level,
    @RequestParam('c', enumOf(['x', 'y'])) _c: 'x' | 'y',
  ) {}
  notConverted(@RequestAttribute('a') _a: Size, @RequestParam({ type: enumOf(Size) }) _b: Size) {}
  noEnums(
    @RequestParam _a: boolean,
    @RequestParam _b: `x${string}`,
    @RequestParam _c: unknown,
    @RequestParam _d?: string,
  ) {}
  maps(
    @RequestParam({ type: Map }) _a: Map<string, string>,
    @MatrixVariable({ type: MultiValueMap, pathVar: 'p' }) _b: MultiValueMap,
  ) {}
  factories(
    @PathVariable('a', Isbn) _a: Isbn,
    @PathVariable('b', listOf(Sku)) _b: Sku[],
    @PathVariable('c', Words) _c: string[],
  ) {}
  bodies(
    @RequestBody(Buffer) _a: Buffer,
    @RequestBody(mapOf(int)) _b: Map<string, number>,
    @RequestBody(Object) _c: { name: string },
    @RequestBody(Uint8Array) _d: Uint8Array,
  ) {}
  // The compiler hides a private method's signature from decorators, so it is not checked.
  @GetMapping
  private hidden(@PathVariable('id', int) _id: number) {}
}

export class Refused {
  // @ts-expect-error
  intAsString(@PathVariable('id', int) _id: string) {}
  // @ts-expect-error
  int64AsNumber(@PathVariable('id', int64) _id: number) {}
  // @ts-expect-error
  typeAttribute(@RequestParam({ type: String }) _a: number) {}
  // @ts-expect-error
  secondParameter(@RequestParam _a: number, @RequestParam('b', int) _b: string) {}
  // @ts-expect-error
  mayBeAbsent(@RequestParam({ type: int, required: false }) _a: number) {}
  // @ts-expect-error
  mayBeAbsentUntyped(@RequestParam({ required: false }) _a: number) {}
  // @ts-expect-error
  mayBeOptional(@RequestParam({ type: int, required: strict }) _a: number) {}
  // @ts-expect-error
  absentBody(@RequestBody({ required: false }) _a: string) {}
  // @ts-expect-error
  elementType(@RequestParam('a', listOf(int)) _a: string[]) {}
  // @ts-expect-error
  listAsOne(@RequestParam('a', listOf(int)) _a: number) {}
  // @ts-expect-error
  setAsList(@RequestParam('a', setOf(int)) _a: number[]) {}
  // @ts-expect-error
  otherEnum(@RequestParam('a', enumOf(Size)) _a: Level) {}
  // @ts-expect-error
  narrowerUnion(@RequestParam('a', enumOf(['x', 'y'])) _a: 'x') {}
  // @ts-expect-error
  uncheckedEnum(@RequestParam('a', String) _a: Size) {}
  // @ts-expect-error
  bareEnum(@RequestParam _a: Size) {}
  // @ts-expect-error
  namedNumericEnum(@PathVariable('a') _a: Level) {}
  // @ts-expect-error
  optionalUnion(@RequestHeader({ required: false }) _a?: 'x' | 'y') {}
  // @ts-expect-error
  mapValues(@RequestParam({ type: Map }) _a: Map<string, number>) {}
  // @ts-expect-error
  otherClass(@PathVariable('a', Isbn) _a: Sku) {}
  // @ts-expect-error
  dateAsNumber(@PathVariable('a', Date) _a: number) {}
  // @ts-expect-error
  bodyType(@RequestBody(listOf(int)) _a: string[]) {}
  // @ts-expect-error
  misspelt(@RequestParam({ name: 'a', requierd: false }) _a: string) {}
  // @ts-expect-error
  misspeltOnBody(@RequestBody({ type: String, requierd: false }) _a: string) {}
  // @ts-expect-error
  foreignAttribute(@RequestParam({ name: 'a', pathVar: 'p' }) _a: string) {}
  // @ts-expect-error
  numericDefault(@RequestParam({ defaultValue: 20 }) _a: number) {}
  // @ts-expect-error
  typeWithoutName(@RequestParam(int) _a: number) {}
  // @ts-expect-error
  notAType(@RequestParam('a', 'int') _a: number) {}
  // @ts-expect-error
  methodDecorator(@GetMapping('/a') _a: number) {}
}
