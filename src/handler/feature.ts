import type { Shape } from '../support/shape.js'
import type { MaybePromise } from '../support/values.js'
import type { Setup } from './setup.js'

/** A part of the plugin: its options, and what it adds to a registration before any handler is compiled. */
export interface Feature<Options> {
  readonly options: Shape
  install(options: Options, setup: Setup): MaybePromise<void>
}
