import type { Feature } from '../../handler/feature.js'

export interface ValidationOptions {}

export const validation: Feature<ValidationOptions> = { options: {}, install() {} }
