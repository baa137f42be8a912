import { isUtf8 } from 'node:buffer'
import { decoderFor, isUnicodeOrAscii, type Decoder } from '../charset.js'

const decodeUtf8 = decoderFor(undefined) as Decoder

/** JSON starts with an ASCII character, so a byte-order mark or the zeros around it give a wide encoding away. */
function wideEncoding(bytes: Buffer): string | undefined {
  const first = bytes[0]
  const second = bytes[1]
  if (first === 0) return second === 0 ? 'utf-32be' : 'utf-16be'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (second !== 0 && (first !== 0xff || second !== 0xfe)) return undefined
  return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le'
}

/** The text of a JSON body. Which Unicode encoding it has is told from the bytes, whichever was `declared`. */
export function jsonText(bytes: Buffer, declared: Decoder): string {
  const wide = wideEncoding(bytes)
  if (wide !== undefined) return (decoderFor(wide) as Decoder)(bytes)
  if (!isUnicodeOrAscii(declared)) return declared(bytes)
  const text = decodeUtf8(bytes)
  if (text.includes('\ufffd') && !isUtf8(bytes))
    throw new SyntaxError('the body is not UTF-8; name its charset in the Content-Type')
  return text
}
