import type { FastifyRequest } from 'fastify'

export const templateHelpers = {
  formatDate(isoDate: string, locale: string): string {
    return new Date(isoDate).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' })
  },

  /** A link to the same page, with its search, in another language. */
  inLanguage(request: FastifyRequest, language: string): string {
    const query = new URLSearchParams(/\?.*/.exec(request.url)?.[0])
    query.set('lang', language)
    return `?${query.toString()}`
  },
}
