export { MultipartFile } from '../../http/multipart-file.js'
