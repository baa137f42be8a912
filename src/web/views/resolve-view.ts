import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import type { Locale } from '../locale/locale.js'
import { ForwardView } from './forward-view.js'
import { RedirectView } from './redirect-view.js'
import { FORWARD, REDIRECT } from './view-names.js'
import type { View, ViewResolver } from './view.js'

/** By the registration's scope, which copies of its setup share. */
const chains = new WeakMap<object, readonly ViewResolver[]>()

export function setViewResolvers({ scope }: Setup, resolvers: readonly ViewResolver[]): void {
  chains.set(scope, resolvers)
}

export function viewResolversOf({ scope }: Setup): readonly ViewResolver[] {
  return chains.get(scope) ?? []
}

export async function resolveView(
  name: string,
  locale: Locale,
  { handler }: Exchange,
  setup: Setup,
): Promise<View> {
  if (name.startsWith(REDIRECT)) return new RedirectView(name.slice(REDIRECT.length), true)
  if (name.startsWith(FORWARD)) return new ForwardView(name.slice(FORWARD.length))
  for (const resolver of viewResolversOf(setup)) {
    const view = await resolver.resolveViewName(name, locale)
    if (view) return view
  }
  throw new Problem(
    'SPRING_UNKNOWN_VIEW',
    `nothing resolves the view name ${JSON.stringify(name)}.`,
    'Set the "views" option or add a view resolver. If the value is the body, add @ResponseBody.',
    handler && String(handler),
  )
}
