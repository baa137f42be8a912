import { percentEncode } from './syntax.js'

export type FilenameCharset = 'UTF-8' | 'ISO-8859-1'

// prettier-ignore
const DIGRAPHS: Readonly<Record<string, string>> = {
  ä: 'ae', ö: 'oe', ü: 'ue', Ä: 'Ae', Ö: 'Oe', Ü: 'Ue', ß: 'ss', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE',
}

export function isPrintableAscii(text: string): boolean {
  return !/[^ -~]/.test(text)
}

/** A readable stand-in for clients that do not know `filename*`. */
export function asciiFilename(filename: string): string {
  return filename.replace(/\p{Cc}/gu, '').replace(/[^ -~]/gu, (char) => {
    const unaccented = char.normalize('NFD').replace(/\p{M}/gu, '')
    return DIGRAPHS[char] ?? (isPrintableAscii(unaccented) ? unaccented : '_')
  })
}

/** The value of `filename*` (RFC 8187). A name that ISO-8859-1 cannot hold is sent as UTF-8. */
export function encodeFilename(filename: string, charset: FilenameCharset = 'UTF-8'): string {
  const latin1 = charset === 'ISO-8859-1' && !/[\u0100-\uffff]/.test(filename)
  const encoded = percentEncode(filename, /[^\w!#$&+.^`|~-]+/g, latin1 ? 'latin1' : 'utf8')
  return `${latin1 ? charset : 'UTF-8'}''${encoded}`
}

export function decodeFilename(value: string): { filename: string; charset: FilenameCharset } {
  const [, name, encoded] = /^(UTF-8|ISO-8859-1)'[^']*'(.*)$/i.exec(value) ?? []
  if (name === undefined || encoded === undefined) {
    throw new TypeError(`filename* must start with UTF-8'' or ISO-8859-1'', got ${value}`)
  }
  const charset = name.toUpperCase() as FilenameCharset
  const filename = encoded.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(charset === 'UTF-8' ? 'utf8' : 'latin1'),
  )
  return { filename, charset }
}
