import type { Feature } from '../../handler/feature.js'

export interface ComponentOptions {}

export const components: Feature<ComponentOptions> = { options: {}, install() {} }
