import type { Feature } from '../../handler/feature.js'
import { INCLUSIONS, NAMING_STRATEGIES, oneOf } from '../../messages/json-annotations.js'
import { createJsonConverter, jsonConverter } from '../../messages/json-converter.js'
import type { JsonSettings } from '../../messages/json/settings.js'
import { is } from '../../support/shape.js'

export interface JsonOptions {
  /** Boot's `spring.jackson` settings: `{ propertyNamingStrategy: 'SNAKE_CASE' }`. */
  readonly json?: JsonSettings
}

export const json: Feature<JsonOptions> = {
  options: {
    json: {
      keys: {
        propertyNamingStrategy: oneOf(NAMING_STRATEGIES),
        defaultPropertyInclusion: oneOf(INCLUSIONS),
        sortPropertiesAlphabetically: is.boolean,
        failOnUnknownProperties: is.boolean,
      },
    },
  },
  install(options, { converters }) {
    const index = converters.indexOf(jsonConverter)
    if (options.json && index !== -1) converters[index] = createJsonConverter(options.json)
  },
}
