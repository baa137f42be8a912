export { MultipartFile } from '../../http/multipart-file.js'
export { RequestPart, type RequestPartAttributes } from './decorators.js'
export type { MultipartOptions } from './settings.js'
