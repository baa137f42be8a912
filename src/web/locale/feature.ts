import type { Feature } from '../../handler/feature.js'
import { is } from '../../support/shape.js'
import { toArray } from '../../support/values.js'
import { DEFAULTS, LOCALIZATION, type Localization } from './access.js'
import { localeArguments } from './arguments.js'
import { LocaleResolver } from './locale-resolver.js'
import { createMessageSource, type MessagesOptions } from './message-source.js'
import { ThemeResolver } from './theme.js'

export interface LocaleOptions {
  /** Finds the locale of a request. Default: a `LocaleResolver` bean, or else the `Accept-Language` header. */
  readonly localeResolver?: LocaleResolver
  /** Finds the theme of a request. Default: a `ThemeResolver` bean, or else always `theme`. */
  readonly themeResolver?: ThemeResolver
  /** The `messages_xx.properties` files behind `MessageSource` and the messages of constraints. */
  readonly messages?: MessagesOptions
}

export const locale: Feature<LocaleOptions> = {
  options: {
    localeResolver: {
      expected: 'an instance of a class that extends LocaleResolver',
      test: (value) => value instanceof LocaleResolver,
    },
    themeResolver: {
      expected: 'an instance of a class that extends ThemeResolver',
      test: (value) => value instanceof ThemeResolver,
    },
    messages: {
      keys: {
        basename: {
          expected: 'a path or a file URL, or an array of them',
          test: (value) =>
            toArray(value).every(
              (each) => typeof each === 'string' || (each instanceof URL && each.protocol === 'file:'),
            ),
        },
        encoding: is.string,
        fallbackToSystemLocale: is.boolean,
        useCodeAsDefaultMessage: is.boolean,
        alwaysUseMessageFormat: is.boolean,
      },
    },
  },
  install(options, setup) {
    const localization: Localization = {
      localeResolver: options.localeResolver ?? DEFAULTS.localeResolver,
      themeResolver: options.themeResolver ?? DEFAULTS.themeResolver,
      messageSource:
        setup.report.attempt(undefined, () => createMessageSource(options)) ?? DEFAULTS.messageSource,
    }
    setup.scope.decorate(LOCALIZATION, localization)
    setup.argumentResolvers.push(localeArguments)
  },
}
