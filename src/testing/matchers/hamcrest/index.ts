export * from './collections.js'
export * from './core.js'
export * from './text.js'
