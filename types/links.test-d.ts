import { expectType } from 'tsd'
import { MvcUriComponentsBuilder, type HandlerInterceptor, type UriComponentsBuilder } from '../index.js'

declare class Pets {
  readonly size: number
  show(id: number, tab?: 'visits' | 'owner'): string
}
declare const links: MvcUriComponentsBuilder
const { on } = MvcUriComponentsBuilder

expectType<UriComponentsBuilder>(links.fromMethodName(Pets, 'show', 7, 'visits'))
expectType<UriComponentsBuilder>(links.fromMethodCall(on(Pets).show(7)))

// @ts-expect-error: no such method
links.fromMethodName(Pets, 'list')
// @ts-expect-error: not a method
links.fromMethodName(Pets, 'size')
// @ts-expect-error: the id is a number
links.fromMethodName(Pets, 'show', '7')
// @ts-expect-error: too many arguments
links.fromMethodName(Pets, 'show', 7, 'owner', 1)
// @ts-expect-error: no such tab
on(Pets).show(7, 'bills')

// @ts-expect-error: preHandle has to say whether to go on
export const undecided: HandlerInterceptor = { preHandle() {} }
