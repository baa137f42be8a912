import type { Feature } from '../../handler/feature.js'

export interface FormOptions {}

export const forms: Feature<FormOptions> = { options: {}, install() {} }
