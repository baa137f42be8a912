import { reasonPhrase } from '../../http/status.js'
import { parseMediaExpressions } from '../../mapping/media-expression.js'
import { compareProduces, matchProduces } from '../../mapping/produces-condition.js'
import type { Negotiator } from '../../messages/negotiation.js'
import type { Exchange } from '../exchange.js'
import { sendPlanned } from '../responses/body.js'

const HTML = parseMediaExpressions(['text/html'])

/** Spring Boot's answer to an unhandled error: JSON, a page for browsers, or no body when neither is accepted. */
export function sendErrorPage(status: number, exchange: Exchange, negotiator: Negotiator): void {
  const { reply, incoming } = exchange
  const error = reasonPhrase(status) ?? `Http Status ${status}`
  reply.code(status)
  if (prefersHtml(incoming.accept)) {
    reply.header('content-type', 'text/html;charset=UTF-8')
    return exchange.send(
      `<!doctype html><html lang="en"><title>${status} ${error}</title><h1>${status} ${error}</h1></html>`,
    )
  }
  const plan = negotiator.byAccept([])(Object, incoming.accept ?? '')
  if (plan.kind !== 'write') return exchange.send()
  sendPlanned(
    { timestamp: new Date().toISOString(), status, error, path: incoming.originalPath },
    plan,
    exchange,
  )
}

/** Decided as between two mappings, one that produces HTML and one that says nothing. */
function prefersHtml(accept: string | undefined): boolean {
  const html = matchProduces(HTML, accept)
  return html !== undefined && compareProduces(html, [], accept) < 0
}
