import type { Feature } from '../../handler/feature.js'

export interface InterceptorOptions {}

export const interceptors: Feature<InterceptorOptions> = { options: {}, install() {} }
