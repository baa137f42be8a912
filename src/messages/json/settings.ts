import type { PropertyDefaults } from '../property-names.js'

/** How classes with decorated properties are read and written. */
export interface JsonSettings extends PropertyDefaults {
  /** Answers 400 to a property that the class doesn't declare, instead of dropping it. */
  readonly failOnUnknownProperties?: boolean
}
