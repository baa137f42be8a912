import type { Feature } from '../../handler/feature.js'

export interface LocaleOptions {}

export const locale: Feature<LocaleOptions> = { options: {}, install() {} }
