import type { MessageConverter } from '../messages/converter.js'
import { formConverter } from '../messages/form-converter.js'
import { createJsonConverter, jsonConverter } from '../messages/json-converter.js'
import { bytesConverter, textConverter } from '../messages/plain-converters.js'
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
    //XML
  }
  return all
}
