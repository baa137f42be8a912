import { createHash } from 'node:crypto'
import type { Request } from '../harness/exchange.js'
import { ASPECTS, makeMappings, type Mapping } from './mappings.js'
import { makeTarget } from './paths.js'
import { Random } from './random.js'
import { makeRequest } from './requests.js'

export const SEED = 20_260_101
const TABLES = 220
const REQUESTS_PER_TABLE = 30

export interface Table {
  root: string
  mappings: Mapping[]
  requests: Request[]
}

/** Each table lives under its own first segment: `letter` and the table's number. */
export function generateTables(seed: number, letter = 't'): Table[] {
  const random = new Random(seed)
  return random.times(TABLES, TABLES, (index) => {
    const target = makeTarget(random, letter, String(index).padStart(3, '0'))
    const contested = random.some([...ASPECTS, 'path'] as const, 4)
    const mappings = makeMappings(random, target, contested)
    const requests = random.times(REQUESTS_PER_TABLE, REQUESTS_PER_TABLE, () =>
      makeRequest(random, target, contested, random.pick(mappings)),
    )
    return { root: target.root, mappings, requests }
  })
}

export function hashTables(tables: Table[]): string {
  return createHash('sha256').update(JSON.stringify(tables)).digest('hex')
}
