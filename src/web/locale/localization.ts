import { cookieParser } from '../../handler/cookies.js'
import type { Setup } from '../../handler/setup.js'
import { Problem } from '../../support/problem.js'
import { isSubclass, type Class } from '../../support/values.js'
import { useSessions } from '../sessions/access.js'
import { DEFAULTS, type Localization } from './access.js'
import { LocaleChangeInterceptor, ThemeChangeInterceptor } from './change-interceptors.js'
import { LocaleResolver } from './locale-resolver.js'
import { createMessageSource, MessageSource, type MessagesOptions } from './message-source.js'
import { SessionLocaleResolver } from './stored-locale.js'
import { SessionThemeResolver } from './stored-theme.js'
import { ThemeResolver } from './theme.js'

export interface LocaleOptions {
  /** Finds the locale of a request. Default: a `LocaleResolver` bean, or else the `Accept-Language` header. */
  readonly localeResolver?: LocaleResolver
  /** Finds the theme of a request. Default: a `ThemeResolver` bean, or else always `theme`. */
  readonly themeResolver?: ThemeResolver
  /** The `messages_xx.properties` files behind `MessageSource` and the messages of constraints. */
  readonly messages?: MessagesOptions
}

/** For a resolver, an option counts before a bean, and a bean before the default. */
export async function settleLocalization(options: LocaleOptions, setup: Setup): Promise<Localization> {
  const { context, report, scope } = setup
  const beanOf = <T>(type: Class<T>): T | undefined =>
    context.beans.some((bean) => bean instanceof type)
      ? report.attempt(type.name, () => context.getBean(type))
      : undefined
  const localeResolver = options.localeResolver ?? beanOf(LocaleResolver)
  const themeResolver = options.themeResolver ?? beanOf(ThemeResolver)
  // A bean comes first here, since that is the one that gets injected.
  const messageSource = beanOf(MessageSource) ?? report.attempt(undefined, () => createMessageSource(options))
  if (localeResolver instanceof SessionLocaleResolver || themeResolver instanceof SessionThemeResolver)
    useSessions(setup)
  return {
    localeResolver: localeResolver ?? DEFAULTS.localeResolver,
    themeResolver: themeResolver ?? DEFAULTS.themeResolver,
    messageSource: messageSource ?? DEFAULTS.messageSource,
    // Any resolver may hand on to one that reads a cookie.
    parseCookies: (localeResolver ?? themeResolver) ? await cookieParser(scope) : DEFAULTS.parseCookies,
  }
}

/** An interceptor that changes what its resolver can't keep would fail on its first use. */
export function checkChangeable(entries: readonly unknown[], localization: Localization, setup: Setup): void {
  const { localeResolver, themeResolver } = localization
  const interceptors = entries.map(
    (entry) => (entry as { interceptor?: unknown } | null)?.interceptor ?? entry,
  )
  const check = (type: Class, noun: string, isFixed: boolean): void => {
    if (!isFixed || !interceptors.some((each) => each instanceof type || isSubclass(each, type))) return
    const word = noun.toLowerCase()
    const fix = `Set the option ${word}Resolver to a Cookie${noun}Resolver or a Session${noun}Resolver.`
    setup.report.add(
      new Problem('SPRING_FIXED_RESOLVER', `the resolver can't keep a ${word}.`, fix),
      type.name,
    )
  }
  const inherits = <T>(resolver: T, base: T, ...keys: (keyof T)[]): boolean =>
    keys.every((key) => resolver[key] === base[key])
  check(
    LocaleChangeInterceptor,
    'Locale',
    inherits(localeResolver, LocaleResolver.prototype, 'setLocale', 'setLocaleContext'),
  )
  check(ThemeChangeInterceptor, 'Theme', inherits(themeResolver, ThemeResolver.prototype, 'setThemeName'))
}
