import type { Feature } from '../../handler/feature.js'

export interface MultipartOptions {}

export const multipart: Feature<MultipartOptions> = { options: {}, install() {} }
