const OFFICE = 'application/vnd.openxmlformats-officedocument'

const BY_EXTENSION = new Map([
  ['css', 'text/css'],
  ['csv', 'text/csv'],
  ['doc', 'application/msword'],
  ['docx', `${OFFICE}.wordprocessingml.document`],
  ['gif', 'image/gif'],
  ['htm', 'text/html'],
  ['html', 'text/html'],
  ['jpeg', 'image/jpeg'],
  ['jpg', 'image/jpeg'],
  ['json', 'application/json'],
  ['mp3', 'audio/mpeg'],
  ['mp4', 'video/mp4'],
  ['pdf', 'application/pdf'],
  ['png', 'image/png'],
  ['pptx', `${OFFICE}.presentationml.presentation`],
  ['svg', 'image/svg+xml'],
  ['txt', 'text/plain'],
  ['webp', 'image/webp'],
  ['xls', 'application/vnd.ms-excel'],
  ['xlsx', `${OFFICE}.spreadsheetml.sheet`],
  ['xml', 'application/xml'],
  ['zip', 'application/zip'],
])

/** A blob's own type, or else what its name suggests, as for Spring's `Resource`. */
export function typeOfBlob({ type, name = '' }: Blob & { readonly name?: string }): string | undefined {
  return type || BY_EXTENSION.get(/\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '')
}
