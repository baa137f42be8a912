import type { Feature } from '../../handler/feature.js'

export interface FormatOptions {}

export const formats: Feature<FormatOptions> = { options: {}, install() {} }
