import { TextDecoder } from 'node:util'
import { memoize } from '../http/bounded-cache.js'

const LATIN_1 = /^(?:iso[-_]?8859[-_]1|latin1)$/i

export function isUtf8(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset)
}

export type Decoder = (bytes: Buffer) => string

const decodeUtf8: Decoder = (bytes) =>
  bytes.toString('utf8', bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0)

const findDecoder = memoize((charset): Decoder | undefined => {
  if (isUtf8(charset)) return decodeUtf8
  // The platform's decoder takes this name to mean Windows-1252.
  if (LATIN_1.test(charset)) return (bytes) => bytes.toString('latin1')
  try {
    const decoder = new TextDecoder(charset)
    return (bytes) => decoder.decode(bytes)
  } catch {
    return undefined
  }
})

/** `undefined` for an unknown charset. */
export function decoderFor(charset: string | undefined): Decoder | undefined {
  return charset === undefined ? decodeUtf8 : findDecoder(charset)
}

/** `undefined` for a charset that can't be written. UTF-8 is left to the socket. */
export function encoderFor(charset: string | undefined): ((text: string) => string | Buffer) | undefined {
  if (charset === undefined || isUtf8(charset)) return (text) => text
  return LATIN_1.test(charset)
    ? (text) => Buffer.from(text.replace(/[\u{100}-\u{10ffff}]/gu, '?'), 'latin1')
    : undefined
}
