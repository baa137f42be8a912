import type { Feature } from '../../handler/feature.js'

export interface ViewOptions {}

export const views: Feature<ViewOptions> = { options: {}, install() {} }
