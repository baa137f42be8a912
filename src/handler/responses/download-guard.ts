import type { Exchange } from '../exchange.js'

/** Data, images, sound and video: nothing that a system would run. */
const HARMLESS = new Set(
  `txt text yml properties csv json xml atom rss xhtml xslt rdf png jpe jpeg jpg gif wbmp bmp svg webp avif heic ico
   tif tiff mp3 m4a aac wav ogg oga flac mp4 mpg mpeg mov avi mkv webm ogv wmv`.split(/\s+/),
)

/**
 * A browser names a download after the URL, so `/search/setup.bat` would save what the handler reflects as a
 * script. Like Spring, this gives such responses a harmless name, unless the mapping itself has the extension.
 */
export function guardDownloadName({ incoming, reply, pattern }: Exchange): void {
  const url = incoming.forwarded?.from ?? incoming.raw.originalUrl ?? (incoming.raw.url as string)
  if (!url.includes('.') && !url.includes('%')) return
  const status = reply.statusCode
  if ((status >= 300 && status < 400) || reply.hasHeader('content-disposition')) return
  const path = incoming.originalPath
  const [name = '', ...matrix] = path.slice(path.lastIndexOf('/') + 1).split(';')
  const isSafe = (text: string): boolean => {
    const extension = /\.([^.]*)$/.exec(text.replace(/%2e/gi, '.'))?.[1]?.toLowerCase()
    if (!extension || HARMLESS.has(extension) || pattern?.text.endsWith(`.${extension}`)) return true
    return extension === 'html' && String(reply.getHeader('content-type')).startsWith('text/html')
  }
  if (!isSafe(name) || !isSafe(matrix.join(';'))) reply.header('content-disposition', 'inline;filename=f.txt')
}
