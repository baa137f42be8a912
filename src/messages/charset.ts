import { TextDecoder } from 'node:util'
import { memoize } from '../http/bounded-cache.js'

const LATIN_1 = /^(?:iso[-_]?8859[-_]1|latin1)$/i
const ASCII = /^(?:us-)?ascii$/i
const WIDE = /^utf[-_]?(16|32)([bl]e)?$/i

export function isUtf8(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset)
}

export function isLatin1(charset: string): boolean {
  return LATIN_1.test(charset)
}

export type Decoder = (bytes: Buffer) => string

const decodeUtf8: Decoder = (bytes) =>
  bytes.toString('utf8', bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0)

const decodeAscii: Decoder = (bytes) => bytes.toString('latin1').replace(/[\x80-\xff]/g, '\ufffd')

const wideDecoders = new WeakSet<Decoder>()

export function isUnicodeOrAscii(decode: Decoder): boolean {
  return decode === decodeUtf8 || decode === decodeAscii || wideDecoders.has(decode)
}

type WideDecoder = (bytes: Buffer, isLittleEndian: boolean) => string

const decodeUtf16: WideDecoder = (bytes, isLittleEndian) =>
  new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be').decode(bytes)

const decodeUtf32: WideDecoder = (bytes, isLittleEndian) => {
  let text = ''
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)
    if (at > 0 || code !== 0xfeff) text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code)
  }
  return bytes.length % 4 === 0 ? text : `${text}\ufffd`
}

/** Where the name gives no byte order, the mark does. Without either it is big-endian, as in Java. */
function wideDecoder(decode: WideDecoder, order: string | undefined): Decoder {
  const decoder: Decoder = (bytes) =>
    decode(bytes, order ? order === 'le' : bytes[0] === 0xff && bytes[1] === 0xfe)
  wideDecoders.add(decoder)
  return decoder
}

const findDecoder = memoize((charset): Decoder | undefined => {
  if (isUtf8(charset)) return decodeUtf8
  // The platform's decoder takes this name to mean Windows-1252.
  if (LATIN_1.test(charset)) return (bytes) => bytes.toString('latin1')
  if (ASCII.test(charset)) return decodeAscii
  const [, width, order] = WIDE.exec(charset.toLowerCase()) ?? []
  if (width) return wideDecoder(width === '16' ? decodeUtf16 : decodeUtf32, order)
  try {
    // The platform's GBK lacks the euro sign, which its superset has.
    const decoder = new TextDecoder(/^gbk$/i.test(charset) ? 'gb18030' : charset)
    // In one call, some versions of Node read Windows-1252 as Latin-1.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
})

/** `undefined` for an unknown charset. */
export function decoderFor(charset: string | undefined): Decoder | undefined {
  return charset === undefined ? decodeUtf8 : findDecoder(charset)
}

type Encoder = (text: string) => string | Buffer

/** `undefined` for a charset that can't be written. UTF-8 is left to the socket. */
export function encoderFor(charset: string | undefined): Encoder | undefined {
  if (charset === undefined || isUtf8(charset)) return (text) => text
  if (LATIN_1.test(charset))
    return (text) => Buffer.from(text.replace(/[\u{100}-\u{10ffff}]/gu, '?'), 'latin1')
  const [, width, order] = WIDE.exec(charset.toLowerCase()) ?? []
  if (width === undefined) return tableEncoder(charset.toLowerCase())
  const encode = width === '16' ? (text: string) => Buffer.from(text, 'utf16le') : encodeUtf32
  if (order === 'le') return encode
  if (width === '32') return (text) => encode(text).swap32()
  return (text) => encode(order ? text : `\ufeff${text}`).swap16()
}

function encodeUtf32(text: string): Buffer {
  const bytes = Buffer.alloc(text.length * 4)
  let length = 0
  for (const character of text) length = bytes.writeUInt32LE(character.codePointAt(0) as number, length)
  return bytes.subarray(0, length)
}

const ONE_BYTE = /^(?:(?:us-)?ascii|windows-\d+|cp125\d|iso-8859-\d+|koi8-[ru])$/i
const TWO_BYTES = /^(?:gbk|gb2312|shift_jis|windows-31j|big5|euc-kr)$/i

/** The platform only decodes these, so the table is what each sequence decodes to. What it lacks is `?`. */
const tableEncoder = memoize((charset): Encoder | undefined => {
  const isDouble = TWO_BYTES.test(charset)
  const decode = isDouble || ONE_BYTE.test(charset) ? findDecoder(charset) : undefined
  if (decode === undefined) return undefined
  const table = new Map<string, string>()
  const learn = (...sequence: number[]): void => {
    const character = decode(Buffer.from(sequence))
    if (character.length === 1 && character !== '\ufffd' && !table.has(character))
      table.set(character, String.fromCharCode(...sequence))
  }
  for (let first = isDouble ? 0x81 : 0x80; first <= 0xff; first++) {
    learn(first)
    if (isDouble) for (let second = 0x40; second < 0xff; second++) learn(first, second)
  }
  return (text) =>
    Buffer.from(
      text.replace(/[\u{80}-\u{10ffff}]/gu, (character) => table.get(character) ?? '?'),
      'latin1',
    )
})
