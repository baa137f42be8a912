import type { Feature } from '../../handler/feature.js'

export interface CorsOptions {}

export const cors: Feature<CorsOptions> = { options: {}, install() {} }
