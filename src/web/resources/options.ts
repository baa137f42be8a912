import { CacheControl } from '../../http/index.js'
import { is, type Shape } from '../../support/shape.js'
import type { OneOrMany } from '../../support/values.js'

/** A page, redirect or status that needs no controller. */
export interface ViewControllerMapping {
  readonly path: string
  /** A view name, `redirect:` and `forward:` included. Without it, the path names the view. `false` is no body. */
  readonly view?: string | false
  readonly status?: number
}

/** Static files: `{ path: '/assets/**', root: 'public' }`. */
export interface ResourceMapping {
  /** Patterns that end in `/**`, which stands for the file. */
  readonly path: OneOrMany<string>
  /** Folders, searched in order. */
  readonly root: OneOrMany<string>
  readonly cacheControl?: CacheControl | string
  /** False leaves `Last-Modified` out. */
  readonly lastModified?: boolean
}

export interface ResourceOptions {
  readonly viewControllers?: readonly ViewControllerMapping[]
  /** Needs the package `@fastify/static`. */
  readonly resources?: readonly ResourceMapping[]
}

export const VIEW_CONTROLLER: Shape = {
  path: is.string,
  view: { expected: 'a view name or false', test: (value) => value === false || typeof value === 'string' },
  status: is.count,
}

export const RESOURCE: Shape = {
  path: is.strings,
  root: is.strings,
  lastModified: is.boolean,
  cacheControl: {
    expected: 'a CacheControl or a string',
    test: (value) => value instanceof CacheControl || typeof value === 'string',
  },
}
