import { is, type Shape } from '../../support/shape.js'
import type { ViewResolver } from './view.js'

export interface TemplateOptions {
  /** As `@fastify/view` takes it: `{ ejs }`. Without it, the host's `@fastify/view` is used. */
  readonly engine?: Readonly<Record<string, unknown>>
  /** The template folder, `templates` by default. */
  readonly root?: string
  /** Goes before each view name. */
  readonly prefix?: string
  /** Goes after each view name, such as `.html`. */
  readonly suffix?: string
  /** HTML in UTF-8 by default. */
  readonly contentType?: string
  /** A template that gets each page as `body`. */
  readonly layout?: string
  /** The engine's own options. */
  readonly options?: object
  /** Values that every template gets. */
  readonly defaultContext?: object
  /** Keeps compiled templates. On when `NODE_ENV` is `production`. */
  readonly production?: boolean
  /** How many compiled templates are kept. */
  readonly maxCache?: number
}

export interface ViewOptions {
  /** Renders view names as templates. */
  readonly views?: TemplateOptions
  /** Asked for each view name, in order, before the templates. */
  readonly viewResolvers?: readonly ViewResolver[]
}

export const VIEW_OPTIONS: Shape = {
  views: {
    keys: {
      engine: is.object,
      root: is.string,
      prefix: is.string,
      suffix: is.string,
      contentType: is.string,
      layout: is.string,
      options: is.object,
      defaultContext: is.object,
      production: is.boolean,
      maxCache: is.count,
    },
  },
  viewResolvers: {
    expected: 'an array of objects with resolveViewName()',
    test: (value) =>
      Array.isArray(value) &&
      value.every((each?: Partial<ViewResolver>) => typeof each?.resolveViewName === 'function'),
  },
}
