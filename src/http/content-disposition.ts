import {
  asciiFilename,
  decodeFilename,
  encodeFilename,
  isPrintableAscii,
  type FilenameCharset,
} from './filename-encoding.js'
import { isToken, percentEncode, quote, splitUnquoted, unquote } from './syntax.js'

/** Collects the parts of a {@link ContentDisposition}. */
export interface ContentDispositionBuilder {
  /** The name of a form field. */
  name(name: string): this
  /** Any text is safe: with a charset, or beyond ASCII, it is also sent encoded as `filename*`. */
  filename(filename: string, charset?: FilenameCharset): this
  build(): ContentDisposition
}

/**
 * The value of a `Content-Disposition` header.
 *
 * @example headers.contentDisposition = ContentDisposition.attachment().filename('résumé.pdf').build()
 */
export class ContentDisposition {
  private constructor(
    readonly type: string,
    readonly name: string | undefined,
    readonly filename: string | undefined,
    readonly charset: FilenameCharset | undefined,
  ) {
    if (!isToken(type)) throw new TypeError(`${JSON.stringify(type)} is not a valid disposition type`)
  }

  /** To be downloaded. */
  static attachment(): ContentDispositionBuilder {
    return ContentDisposition.builder('attachment')
  }

  /** To be shown in the browser. */
  static inline(): ContentDispositionBuilder {
    return ContentDisposition.builder('inline')
  }

  /** A part of a multipart form. */
  static formData(): ContentDispositionBuilder {
    return ContentDisposition.builder('form-data')
  }

  /** A disposition of any type. */
  static builder(type: string): ContentDispositionBuilder {
    let field: string | undefined
    let file: { filename: string; charset: FilenameCharset | undefined } | undefined
    return {
      name(name) {
        field = name
        return this
      },
      filename(filename, charset) {
        file = { filename, charset }
        return this
      },
      build: () => new ContentDisposition(type, field, file?.filename, file?.charset),
    }
  }

  /** Reads a header's value, preferring `filename*` to `filename`. Throws a `TypeError` if malformed. */
  static parse(header: string): ContentDisposition {
    const [type = '', ...parts] = splitUnquoted(header, ';')
    const parameters = new Map(parts.map(parseParameter))
    const encoded = parameters.get('filename*')
    const file = encoded === undefined ? undefined : decodeFilename(encoded)
    const filename = file?.filename ?? parameters.get('filename')
    return new ContentDisposition(type.toLowerCase(), parameters.get('name'), filename, file?.charset)
  }

  isAttachment(): boolean {
    return this.type.toLowerCase() === 'attachment'
  }

  isInline(): boolean {
    return this.type.toLowerCase() === 'inline'
  }

  isFormData(): boolean {
    return this.type.toLowerCase() === 'form-data'
  }

  /** The header's value. */
  toString(): string {
    const { name, filename, charset } = this
    let header = this.type
    if (name !== undefined) header += `; name=${quote(percentEncode(name, /\p{Cc}+/gu))}`
    if (filename === undefined) return header
    header += `; filename=${quote(asciiFilename(filename))}`
    if (charset || !isPrintableAscii(filename)) header += `; filename*=${encodeFilename(filename, charset)}`
    return header
  }
}

function parseParameter(part: string): [name: string, value: string] {
  const equals = part.indexOf('=')
  if (equals < 1) throw new TypeError(`Expected name=value in Content-Disposition, got ${part}`)
  return [part.slice(0, equals).trim().toLowerCase(), unquote(part.slice(equals + 1).trim())]
}
