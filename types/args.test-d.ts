/* oxlint-disable no-unused-private-class-members */
import {
  Args,
  HttpHeaders,
  Model,
  ModelMap,
  PathVariable,
  RedirectAttributes,
  Req,
  RequestBody,
  RequestParam,
  createAnnotation,
  int,
  listOf,
} from '../index.js'

const Audited = createAnnotation('Audited')

export class Legacy {
  @Args(PathVariable('id', int), RequestParam('q', String), HttpHeaders)
  fits(_id: number, _q: string, _headers: HttpHeaders) {}

  @Args([Audited, RequestBody(listOf(int))], [RequestParam, int], Req)
  arraysAndBare(_ids: number[], _size: number, _request: { url: string }) {}

  @Args([RequestParam({ required: false }), int])
  private optional(_size?: number) {}

  @Args(Model, ModelMap, RedirectAttributes, [RequestParam, Map])
  subclassesOfMap(_a: Model, _b: ModelMap, _c: RedirectAttributes, _d: Map<string, string>) {}

  // @ts-expect-error
  @Args(Model)
  otherSubclass(_a: RedirectAttributes) {}

  // @ts-expect-error
  @Args(PathVariable('id', int))
  wrongType(_id: string) {}

  // @ts-expect-error
  @Args(PathVariable('id', int))
  private wrongAndPrivate(_id: string) {}

  // @ts-expect-error
  @Args([Audited, RequestBody(listOf(int))])
  wrongInArray(_ids: string[]) {}

  // @ts-expect-error
  @Args(HttpHeaders)
  wrongClass(_headers: Date) {}

  // @ts-expect-error
  @Args(int)
  tooFew(_a: number, _b: number) {}

  // @ts-expect-error
  @Args(int, int)
  tooMany(_a: number) {}
}

// One project has one dialect, so standard decorators are applied here as the compiler applies them.
declare const context: ClassMethodDecoratorContext
Args(
  PathVariable('id', int),
  HttpHeaders,
  Req,
)((_id: number, _headers: HttpHeaders, _request: object) => 1, context)
Args([RequestParam({ required: false }), int])((_size?: number) => 1, context)
// @ts-expect-error
Args(PathVariable('id', int))((_id: string) => 1, context)
// @ts-expect-error
Args([RequestParam({ required: false }), int])((_size: number) => 1, context)
// @ts-expect-error
Args(int, int)((_a: number) => 1, context)
// @ts-expect-error
Args(int)((_a: number, _b: number) => 1, context)
// @ts-expect-error
Args('id')
