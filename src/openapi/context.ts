import type { Setup } from '../handler/setup.js'
import type { FormatOptions } from '../web/formats/feature.js'
import type { JsonOptions } from '../web/json/feature.js'
import type { VersioningOptions } from '../web/versioning/feature.js'
import type { Components } from './components.js'

/** The options that show in a document. */
export type DocumentedOptions = JsonOptions & FormatOptions & VersioningOptions

/** One registration, being described in one document. */
export interface Context {
  readonly setup: Setup
  readonly options: DocumentedOptions
  readonly components: Components
}
