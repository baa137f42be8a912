export { RouteOptions } from './route-options.js'
