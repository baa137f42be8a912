import type { Feature } from '../../handler/feature.js'

export interface SessionOptions {}

export const sessions: Feature<SessionOptions> = { options: {}, install() {} }
