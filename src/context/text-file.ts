import { isUtf8 } from 'node:buffer'
import { Problem } from '../support/problem.js'

/** What Windows means by the bytes 0x80 to 0x9F, which are control codes in Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** UTF-8 mixed in, bytes that Windows leaves unused, Shift JIS kana, or a whole word of another script. */
const NOT_LATIN_1 =
  /\xc3[\x80-\xbf]|\xe2\x80|[\x81\x8d\x8f\x90\x9d]|(?:[\x82\x83].){2}|([\xa1-\xff])(?!\1{2})[\xa1-\xff]{4}/

/** Reads UTF-8, UTF-16 in either byte order, or else Latin-1. A byte-order mark is dropped. */
export function decodeTextFile(bytes: Uint8Array): string {
  const text = decode(Buffer.from(bytes))
  if (text.includes('\0')) throw unreadable('it is not text in UTF-8, UTF-16 or Latin-1.')
  return text.replace(/^\uFEFF+/, '')
}

function decode(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 3)
  const isBigEndian = start.startsWith('feff') || bytes[0] === 0
  if (isBigEndian || start.startsWith('fffe') || bytes[1] === 0) {
    if (bytes.length % 2 === 1)
      throw unreadable('it starts as UTF-16, but ends in the middle of a character.')
    return (isBigEndian ? bytes.swap16() : bytes).toString('utf16le')
  }
  if (isUtf8(bytes)) return bytes.toString()
  if (start === 'efbbbf') throw unreadable('it is marked as UTF-8, but holds bytes of another encoding.')
  const text = bytes.toString('latin1')
  const odd = NOT_LATIN_1.exec(text)
  if (odd) {
    const line = text.slice(0, odd.index).split(/\r\n|[\r\n]/).length
    throw unreadable(`the file is not UTF-8, and line ${line} doesn't read as Latin-1 either.`)
  }
  return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS.charAt(char.charCodeAt(0) - 0x80))
}

function unreadable(description: string): Problem {
  return new Problem('SPRING_BAD_PROPERTIES', description, 'Save the file as UTF-8.')
}
