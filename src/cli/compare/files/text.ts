import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { CommandError, messageOf } from '../../command-error.js'

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (error) {
    throw new CommandError(`Cannot read ${file}: ${messageOf(error)}`)
  }
}

/** A file's text, with `\n` line ends and no byte-order mark. `fallback` is for a file that marks no encoding. */
export function readText(file: string, fallback?: string): string {
  const bytes = readBytes(file)
  const encoding = markedEncoding(bytes) ?? fallback ?? 'utf-8'
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const line = bytes.toString().split('\ufffd')[0]?.split('\n').length
    throw new CommandError(
      `${file}:${line}: not UTF-8. Save the file as UTF-8, or name its encoding: --encoding windows-1252`,
    )
  }
  try {
    // As a stream, because some releases of Node otherwise read windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true })
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode()
    return text.replace(/^\ufeff+/gm, '').replace(/\r+\n|\r/g, '\n')
  } catch (error) {
    throw new CommandError(`Cannot read ${file} as ${encoding}: ${messageOf(error)}. Save it as UTF-8.`)
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  if (start.startsWith('efbbbf')) return 'utf-8'
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32'
  // Each format starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
  if (start.startsWith('fffe') || bytes[1] === 0) return 'utf-16le'
  if (start.startsWith('feff') || bytes[0] === 0) return 'utf-16be'
  return undefined
}
