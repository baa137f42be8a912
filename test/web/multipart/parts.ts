export const MULTIPART = 'multipart/form-data; boundary=cut'
export const END = '--cut--\r\n'

export function part(disposition: string, content: string, type?: string): string {
  const typeLine = type === undefined ? '' : `Content-Type: ${type}\r\n`
  return `--cut\r\nContent-Disposition: ${disposition}\r\n${typeLine}\r\n${content}\r\n`
}

export const field = (name: string, value: string, type?: string) =>
  part(`form-data; name="${name}"`, value, type)

export const file = (name: string, content: string, filename = 'a.txt', type = 'text/plain') =>
  part(`form-data; name="${name}"; filename="${filename}"`, content, type)

/** The options of an injected request. */
export const upload = (...parts: string[]) => ({
  payload: parts.join('') + END,
  headers: { 'content-type': MULTIPART },
})
