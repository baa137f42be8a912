export { Locale } from './locale.js'
export {
  AcceptHeaderLocaleResolver,
  FixedLocaleResolver,
  LocaleResolver,
  type AcceptHeaderLocaleOptions,
  type LocaleContext,
} from './locale-resolver.js'
export { MessageSource, NoSuchMessageException, type MessagesOptions } from './message-source.js'
export { FixedThemeResolver, Theme, ThemeResolver } from './theme.js'
export { TimeZone } from './time-zone.js'
export {
  LocaleChangeInterceptor,
  ThemeChangeInterceptor,
  type LocaleChangeOptions,
} from './change-interceptors.js'
export type { ChoiceCookieOptions } from './choice-store.js'
export { CookieLocaleResolver, SessionLocaleResolver, type LocaleDefaults } from './stored-locale.js'
export { CookieThemeResolver, SessionThemeResolver, type ThemeDefaults } from './stored-theme.js'
