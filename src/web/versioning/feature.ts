import type { Feature } from '../../handler/feature.js'

export interface VersioningOptions {}

export const versioning: Feature<VersioningOptions> = { options: {}, install() {} }
