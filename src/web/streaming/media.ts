import type { Exchange } from '../../handler/exchange.js'
import { ALL, parseMime } from '../../http/mime.js'
import type { MessageConverter } from '../../messages/converter.js'
import { Negotiator } from '../../messages/negotiation.js'
import type { Context } from './context.js'

/** Picks the Content-Type of a body that no converter writes, as a converter of `types` would. Throws a 406. */
export function offering(...types: string[]): (exchange: Exchange, context: Context) => string {
  const offered = types.map(parseMime)
  const converter: MessageConverter = {
    mediaTypes: [ALL],
    readerFor: () => undefined,
    writableTypes: () => offered,
    writerFor: (_type, mime) => ({ mime, serialize: String }),
  }
  const negotiator = new Negotiator([converter])
  return ({ reply, incoming }, { method }) => {
    const preset = reply.getHeader('content-type')
    if (preset !== undefined) return String(preset)
    const plan = negotiator.byAccept(method.context.produces)(Object, incoming.accept ?? '')
    if (plan.kind !== 'write') throw plan.error()
    return plan.contentType
  }
}

const BY_EXTENSION = new Map(
  `txt:text/plain csv:text/csv html:text/html htm:text/html css:text/css js:text/javascript md:text/markdown
   ics:text/calendar json:application/json xml:application/xml pdf:application/pdf zip:application/zip
   png:image/png jpg:image/jpeg jpeg:image/jpeg gif:image/gif webp:image/webp avif:image/avif svg:image/svg+xml
   mp3:audio/mpeg ogg:audio/ogg mp4:video/mp4 webm:video/webm`
    .split(/\s+/)
    .map((entry) => entry.split(':') as [string, string]),
)

export function typeOfFile(name = ''): string | undefined {
  return BY_EXTENSION.get(/\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '')
}
