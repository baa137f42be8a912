import type { Feature } from '../../handler/feature.js'
import { is } from '../../support/shape.js'
import { toArray } from '../../support/values.js'
import { DEFAULTS, LOCALIZATION } from './access.js'
import { localeArguments } from './arguments.js'
import { localizeConstraints } from './constraint-messages.js'
import { checkChangeable, settleLocalization, type LocaleOptions } from './localization.js'
import { LocaleResolver } from './locale-resolver.js'
import { ThemeResolver } from './theme.js'

export type { LocaleOptions }

export const locale: Feature<LocaleOptions & { readonly interceptors?: readonly unknown[] }> = {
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
  async install(options, setup) {
    const localization = await settleLocalization(options, setup)
    setup.scope.decorate(LOCALIZATION, localization)
    setup.argumentResolvers.push(localeArguments)
    if (localization.messageSource !== DEFAULTS.messageSource) localizeConstraints(localization, setup)
    checkChangeable(options.interceptors ?? [], localization, setup)
  },
}
