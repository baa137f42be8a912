import { isUtf8 } from 'node:buffer'
import { Problem } from '../support/problem.js'

/** What Windows means by the bytes 0x80 to 0x9F, which are control codes in Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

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
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS.charAt(char.charCodeAt(0) - 0x80))
}

function unreadable(description: string): Problem {
  return new Problem('SPRING_BAD_PROPERTIES', description, 'Save the file as UTF-8.')
}
