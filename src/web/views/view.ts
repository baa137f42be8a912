import type { FastifyReply, FastifyRequest } from 'fastify'
import type { MaybePromise } from '../../support/values.js'
import type { Locale } from '../locale/locale.js'
import type { Model } from './model.js'

/**
 * Writes a model as the response. Extend it for a view that a handler returns.
 * @example class CsvView extends View { contentType = 'text/csv'; render(model: Model) { return toCsv(model) } }
 */
export abstract class View {
  /** HTML in UTF-8 by default. */
  declare readonly contentType?: string
  /** Gives the body, as text, bytes or a stream, or a promise of it. It may send the reply instead. */
  abstract render(model: Model, request: FastifyRequest, reply: FastifyReply): unknown
}

/** Finds the view for a name. `undefined` leaves the name to the next resolver, and at last to the templates. */
export interface ViewResolver {
  resolveViewName(viewName: string, locale: Locale): MaybePromise<View | undefined>
}
