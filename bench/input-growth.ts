import { getHeapStatistics } from 'node:v8'
import Fastify, { type InjectOptions } from 'fastify'
import springMapping, {
  Field,
  GetMapping,
  listOf,
  MatrixVariable,
  ModelAttribute,
  MultiValueMap,
  PostMapping,
  RequestBody,
  RequestHeader,
  RestController,
} from 'fastify-spring-mapping'
import { quantile, table } from './report.js'

class Line {
  @Field sku?: string
}

class Order {
  @Field(listOf(Line)) lines: Line[] = []
}

@RestController
class Inputs {
  @PostMapping('/body') body(@RequestBody order: Order) {
    return order.lines.length
  }

  @PostMapping('/form') form(@ModelAttribute order: Order) {
    return order.lines.length
  }

  @GetMapping('/header') header(@RequestHeader('X-Tags', listOf(String)) tags: string[]) {
    return tags.length
  }

  @GetMapping('/matrix/{id}') matrix(@MatrixVariable all: MultiValueMap) {
    return all.size
  }

  // A backtracking matcher takes cubic time or more to refuse these.
  @GetMapping(['/parts/{a}-{b}-{c}-{d}.zip', '/deep/**/a/**/a/**/b/**/c']) patterns() {}
}

const repeat = (count: number, separator: string, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator)
const post = (url: string, type: string, payload: string): InjectOptions => ({
  method: 'POST',
  url,
  payload,
  headers: { 'content-type': type },
})

const INPUTS: [name: string, status: number, request: (scale: number) => InjectOptions][] = [
  [
    'JSON body, 1,000 objects',
    200,
    (scale) =>
      post('/body', 'application/json', `{"lines":[${repeat(1000 * scale, ',', () => '{"sku":"A-1"}')}]}`),
  ],
  [
    'form, 100 fields',
    200,
    (scale) =>
      post(
        '/form',
        'application/x-www-form-urlencoded',
        repeat(100 * scale, '&', (index) => `lines[${index}].sku=A`),
      ),
  ],
  [
    'header, 1,000 values',
    200,
    (scale) => ({ url: '/header', headers: { 'x-tags': repeat(1000 * scale, ',', String) } }),
  ],
  [
    'URL, 200 matrix variables',
    200,
    (scale) => ({ url: `/matrix/1;${repeat(200 * scale, ';', (index) => `v${index}=1`)}` }),
  ],
  ['URL, 1,000 dashes that nearly match', 414, (scale) => ({ url: `/parts/${'-'.repeat(1000 * scale)}` })],
  ['URL, 500 segments that nearly match', 404, (scale) => ({ url: `/deep/${'a/'.repeat(500 * scale)}c` })],
]

/** What ten times the input costs. Linear growth gives at most 10. Needs `--expose-gc` and a young generation that holds a request. */
export async function inputGrowth(): Promise<string> {
  const app = Fastify()
  await app.register(springMapping, { controllers: [Inputs], limits: { listIndex: 1000 } })

  async function cost(request: InjectOptions, status: number) {
    const [times, bytes]: [number[], number[]] = [[], []]
    for (let run = 0; run < 60; run++) {
      gc?.({ type: 'minor' })
      const [began, heap] = [performance.now(), getHeapStatistics().used_heap_size]
      const { statusCode } = await app.inject(request)
      times.push(performance.now() - began)
      bytes.push(getHeapStatistics().used_heap_size - heap)
      if (statusCode !== status) throw new Error(`Expected ${status}, but got ${statusCode}`)
    }
    return { time: quantile(times, 0.5), bytes: quantile(bytes, 0.5) }
  }

  const rows = []
  for (const [name, status, request] of INPUTS) {
    const [large, small] = [await cost(request(10), status), await cost(request(1), status)]
    rows.push([name, (large.time / small.time).toFixed(1), (large.bytes / small.bytes).toFixed(1)])
  }
  return table(['Ten times this', 'Time ×', 'Memory allocated ×'], rows)
}
