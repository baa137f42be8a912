export { CrossOrigin, type CrossOriginAttributes } from './cross-origin.js'
export type { CorsConfiguration, CorsMapping } from './options.js'
