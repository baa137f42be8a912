import { randomUUID } from 'node:crypto'
import { HttpEntity, HttpHeaders, type MultiValueMap } from '../http/index.js'
import { formatMime, type Mime } from '../http/mime.js'
import { MultipartFile } from '../http/multipart-file.js'

/** A multipart body, each part written as a body of its own. Adds the boundary to `headers`. */
export async function writeParts(
  fields: MultiValueMap<string, unknown>,
  mime: Mime,
  headers: HttpHeaders,
  write: (body: unknown, headers: HttpHeaders) => Promise<Buffer>,
): Promise<Buffer> {
  const boundary = randomUUID()
  headers.contentType = formatMime({
    ...mime,
    parameters: new Map([...mime.parameters, ['boundary', boundary]]),
  })
  const chunks: Buffer[] = []
  for (const [name, parts] of fields) {
    for (const part of parts) {
      const entity = part instanceof HttpEntity ? (part as HttpEntity) : new HttpEntity(part)
      if (!entity.hasBody()) continue
      const own = new HttpHeaders(entity.headers)
      const content = await write(entity.body, own)
      own.contentDisposition = own.getFirst('Content-Disposition') ?? dispositionOf(name, entity.body)
      const lines = [...own].flatMap(([header, values]) => values.map((value) => `${header}: ${value}\r\n`))
      chunks.push(
        Buffer.from(`--${boundary}\r\n${lines.join('')}\r\n`, 'latin1'),
        content,
        Buffer.from('\r\n'),
      )
    }
  }
  return Buffer.concat([...chunks, Buffer.from(`--${boundary}--\r\n`)])
}

/** In UTF-8, with quotes and line breaks escaped. One character stands for each byte. */
function dispositionOf(name: string, body: unknown): string {
  const quote = (text: string): string =>
    `"${text.replace(/\p{Cc}/gu, encodeURIComponent).replace(/["\\]/g, '\\$&')}"`
  const filename =
    body instanceof MultipartFile
      ? (body.originalFilename ?? '')
      : body instanceof Blob
        ? ((body as { name?: string }).name ?? 'blob')
        : undefined
  const header = `form-data; name=${quote(name)}${filename === undefined ? '' : `; filename=${quote(filename)}`}`
  return Buffer.from(header).toString('latin1')
}
