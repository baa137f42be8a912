import { createHash } from 'node:crypto'

export interface Cover {
  type: string
  digest: string
  content: Buffer
}

const SIGNATURES = { 'image/png': '89504e470d0a1a0a', 'image/jpeg': 'ffd8ff' }

/** The first bytes decide the type, since a client can claim any. */
export function readCover(content: Buffer): Cover | undefined {
  const start = content.toString('hex', 0, 8)
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature)) ?? []
  if (!type) return undefined
  return { type, digest: createHash('sha256').update(content).digest('hex').slice(0, 16), content }
}
