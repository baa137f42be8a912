import { makePattern, type Target } from './paths.js'
import type { Random } from './random.js'

export type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'

export interface Mapping {
  id: string
  path: string[]
  method: Method[]
  params: string[]
  headers: string[]
  consumes: string[]
  produces: string[]
}

export type Aspect = Exclude<keyof Mapping, 'id'>

export const ASPECTS: Aspect[] = ['path', 'method', 'params', 'headers', 'consumes', 'produces']
export const METHODS: Method[] = [
  'GET',
  'GET',
  'GET',
  'POST',
  'POST',
  'PUT',
  'PATCH',
  'DELETE',
  'HEAD',
  'OPTIONS',
]

const TYPES = ['application/json', 'application/xml', 'text/plain', 'text/html', 'application/vnd.a+json']
const RANGES = ['text/*', 'application/*', 'application/*+json', '*/*', '!text/plain', '!application/json']
const CONSUMES = [...TYPES, ...RANGES, 'application/x-www-form-urlencoded', 'text/plain;v=1', '!text/*']
const PRODUCES = [...TYPES, ...TYPES, ...RANGES, 'text/csv', 'text/plain;v=1', 'text/html;q=0.5']

/** Mappings that overlap, and that differ mostly in the `contested` aspects. */
export function makeMappings(random: Random, target: Target, contested: Aspect[]): Mapping[] {
  const sharedPattern = makePattern(random, target)
  const uses = (aspect: Aspect) => random.percent(contested.includes(aspect) ? 80 : 5)
  const pattern = () => makePattern(random, target)
  const candidates = random.times(4, 9, (index): Mapping => ({
    id: `m${index}`,
    path: uses('path') ? [...new Set(random.times(1, random.pick([1, 1, 3]), pattern))] : [sharedPattern],
    method: uses('method') ? random.some(METHODS, 2) : [],
    params: uses('params') ? expressions(random, ['p', 'q', 'r']) : [],
    headers: uses('headers') ? expressions(random, ['X-A', 'X-B', 'X-C']) : [],
    consumes: uses('consumes') ? random.some(CONSUMES, 2) : [],
    produces: uses('produces') ? random.some(PRODUCES, 2) : [],
  }))
  const distinct = new Map(candidates.map((mapping) => [identity(mapping), mapping]))
  return [...distinct.values()].map((mapping) => (random.percent(10) ? withTypesAsHeaders(mapping) : mapping))
}

function expressions(random: Random, names: string[]): string[] {
  return random
    .some(names, 3)
    .map((name) => random.pick([name, name, `!${name}`, `${name}=1`, `${name}=2`, `${name}!=1`]))
}

function identity(mapping: Mapping): string {
  return JSON.stringify(ASPECTS.map((aspect) => mapping[aspect].map(String).sort()))
}

/** The same mapping, with its media types written as `Content-Type=…` and `Accept=…`. */
function withTypesAsHeaders({ headers, consumes, produces, ...rest }: Mapping): Mapping {
  const written = (name: string, types: string[]) =>
    types.map((type) => (type.startsWith('!') ? `${name}!=${type.slice(1)}` : `${name}=${type}`))
  const all = [...headers, ...written('Content-Type', consumes), ...written('Accept', produces)]
  return { ...rest, headers: all, consumes: [], produces: [] }
}
