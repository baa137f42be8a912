import type { FastifyInstance } from 'fastify'

/** Where uploaded files wait for their handler. Their sizes are in `limits`. */
export interface MultipartOptions {
  /** An existing directory for temporary files. The system's by default. */
  readonly location?: string
  /** A file of more bytes than this goes to disk. 64 KiB by default. */
  readonly fileSizeThreshold?: number
}

export const settingsByScope = new WeakMap<FastifyInstance, MultipartOptions>()
