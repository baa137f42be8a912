import { TextDecoder } from 'node:util'
import { decoderFor, isUtf8 } from '../charset.js'
import type { InputMessage } from '../converter.js'

const DECLARED = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/

/** The first bytes decide, then a charset other than UTF-8 in the Content-Type, then the declaration. */
export function xmlText(input: InputMessage): string {
  const { bytes, mime } = input
  const charset = mime.parameters.get('charset')
  if (/^utf-?32/i.test(charset ?? '')) return input.text()
  const start = bytes.toString('hex', 0, 3)
  if (/^(?:fffe|3c00)/.test(start)) return strictly('utf-16le', bytes)
  if (/^(?:feff|003c)/.test(start)) return strictly('utf-16be', bytes)
  if (start === 'efbbbf') return strictly('utf-8', bytes)
  if (!isUtf8(charset)) return input.text()
  const declared = DECLARED.exec(bytes.toString('latin1', 0, 256))?.[1]
  if (isUtf8(declared)) return strictly('utf-8', bytes)
  const decode = decoderFor(declared)
  if (decode === undefined) throw new SyntaxError(`the encoding ${declared} is unknown`)
  return decode(bytes)
}

function strictly(encoding: string, bytes: Buffer): string {
  return new TextDecoder(encoding, { fatal: true }).decode(bytes)
}
