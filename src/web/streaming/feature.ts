import type { Feature } from '../../handler/feature.js'

export interface StreamingOptions {}

export const streaming: Feature<StreamingOptions> = { options: {}, install() {} }
