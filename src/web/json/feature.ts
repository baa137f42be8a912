import type { Feature } from '../../handler/feature.js'

export interface JsonOptions {}

export const json: Feature<JsonOptions> = { options: {}, install() {} }
