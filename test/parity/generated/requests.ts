import type { Headers, Request } from '../harness/exchange.js'
import { request, typed, type Content } from '../harness/requests.js'
import { METHODS, type Aspect, type Mapping } from './mappings.js'
import { makePath, type Target } from './paths.js'
import type { Random } from './random.js'

const FORM = 'application/x-www-form-urlencoded'
const TYPES = [
  'application/json',
  'application/xml',
  'application/vnd.a+json',
  'text/plain',
  'text/html',
  'text/csv',
]
const CONTENT_TYPES = [
  ...TYPES,
  'image/png',
  'text/plain;v=1',
  'text/plain;v=2',
  'application/json;charset=UTF-8',
]
const ACCEPTED = [...TYPES, ...TYPES, 'image/png', 'text/*', 'application/*', '*/*', 'text/plain;v=2']
const QUALITIES = ['', '', '', ';q=0.9', ';q=0.5', ';q=0.5', ';q=0.1', ';q=0']

/** A request that mostly suits `aim`, with enough else in it to suit its rivals or to be refused. */
export function makeRequest(random: Random, target: Target, contested: Aspect[], aim: Mapping): Request {
  const varies = (aspect: Aspect) => contested.includes(aspect) || random.percent(8)
  const method = random.pick(aim.method.length > 0 && random.percent(65) ? aim.method : METHODS)
  const path = makePath(random, target, contested.includes('path') ? 55 : 8)
  const params = varies('params') ? values(random, ['p', 'q', 'r'], aim.params) : []
  const headers: Headers = Object.fromEntries(
    varies('headers') ? values(random, ['x-a', 'x-b', 'x-c'], aim.headers) : [],
  )
  if (varies('produces') && random.percent(90)) headers.accept = accept(random)

  const fields = params.map(([name, value]) => `${name}=${value}`)
  let content: Content | undefined
  if (fields.length > 0 && random.percent(method === 'GET' || method === 'HEAD' ? 5 : 45)) {
    content = typed(FORM, fields.splice(random.between(0, fields.length - 1)).join('&'))
  } else if (varies('consumes') && random.percent(90)) {
    content = typed(contentType(random, aim), random.percent(85) ? 'x' : '')
  }
  return request(method, fields.length > 0 ? `${path}?${fields.join('&')}` : path, headers, content)
}

function values(random: Random, names: string[], expressions: string[]): [string, string][] {
  return names.flatMap((name): [string, string][] => {
    const wanted = expressions.map((each) => each.toLowerCase()).find((each) => each.includes(name))
    const [left, value] = (random.percent(70) && wanted?.split('=')) || []
    if (left === `!${name}` || (left === undefined && random.percent(45))) return []
    if (left === `${name}!`) return [[name, '2']]
    return [[name, (left === name ? value : undefined) ?? random.pick(['1', '1', '2', '3', ''])]]
  })
}

function accept(random: Random): string {
  if (random.percent(2)) return 'nonsense'
  const ranges = random.some(ACCEPTED, 4)
  return ranges.map((range) => range + random.pick(QUALITIES)).join(', ')
}

function contentType(random: Random, aim: Mapping): string {
  if (random.percent(2)) return 'nonsense'
  const concrete = aim.consumes.filter((type) => !/[*!]/.test(type))
  return random.pick(concrete.length > 0 && random.percent(50) ? concrete : CONTENT_TYPES)
}
