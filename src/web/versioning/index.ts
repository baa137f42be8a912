export type { ApiVersionOptions } from './options.js'
