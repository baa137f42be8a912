import type { MessageConverter } from '../messages/converter.js'
import { formConverter } from '../messages/form-converter.js'
import { createJsonConverter, jsonConverter } from '../messages/json-converter.js'
import { bytesConverter, textConverter } from '../messages/plain-converters.js'
import { DEFAULT_LIMITS } from '../support/limits.js'
import { loadPeer } from '../support/optional-peer.js'
import type { Settings } from './settings.js'

export type Converters = readonly MessageConverter[]

/** The server's converters, in its order. */
export async function loadConverters({ converters, json: jsonSettings, xml }: Settings): Promise<Converters> {
  const json = jsonSettings ? createJsonConverter(jsonSettings) : jsonConverter
  const all = [bytesConverter, textConverter, formConverter, json]
  if (converters.length > 0) {
    const { adaptConverter } = await import('../web/extensions/message-converter.js')
    all.unshift(...converters.map(adaptConverter))
  }
  if (xml) {
    const { SaxesParser: Parser } = await loadPeer('saxes', 'XML', () => import('saxes'))
    const { createXmlConverter } = await import('../messages/xml/converter.js')
    all.push(createXmlConverter({ Parser, json, defaults: jsonSettings ?? {}, limits: DEFAULT_LIMITS }))
  }
  return all
}
