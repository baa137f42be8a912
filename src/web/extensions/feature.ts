import type { Feature } from '../../handler/feature.js'

export interface ExtensionOptions {}

export const extensions: Feature<ExtensionOptions> = { options: {}, install() {} }
