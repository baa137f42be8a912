export { checkPattern, dateCodecFor, type DateCodec, type DateFormat } from './codec.js'
export { dateKindOf, type DateKind } from './kinds.js'
