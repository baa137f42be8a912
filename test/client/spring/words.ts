import assert from 'node:assert/strict'
import { compileFunction } from 'node:vm'
import * as client from '../../../src/client/index.js'
import { CacheControl, ContentDisposition } from '../../../src/http/index.js'
import { JsonCompareMode, WebTestClient } from '../../../src/testing/index.js'
import { Spec } from '../../../src/testing/web/chain.js'
import { Pet } from '../upstream.js'

const { HttpEntity, HttpHeaders, MultiValueMap, ProblemDetail, ResponseEntity, RestClient } = client

const pairsOf = (flat: unknown[]) =>
  flat.flatMap((name, at) => (at % 2 === 0 ? [[name as string, flat[at + 1]] as const] : []))

/** What the cases may say, as Words.java has it for Java. */
function wordsFor(url: string): Record<string, unknown> {
  const builder = () => RestClient.builder().baseUrl(url)
  const webBuilder = () => WebTestClient.bindToServer().baseUrl(url)
  const [rest, web] = [builder().build(), webBuilder().build()]
  return {
    ...client,
    ...{ CacheControl, ContentDisposition, JsonCompareMode, Pet, url, builder, webBuilder, web },
    client: rest,
    Integer: client.int,
    answer: (reply: string) => rest.get().uri(`/replies/${reply}`).retrieve(),
    response: (reply: string) => web.get().uri(`/replies/${reply}`).exchange(),
    type: String,
    charset: String,
    address: (text: string) => new URL(text),
    time: (text: string) => new Date(text),
    instant: (text: string) => new Date(text),
    millis: Date.parse,
    seconds: (count: number) => count,
    duration: (seconds: number) => seconds * 1000,
    bytes: (text: string) => Buffer.from(text),
    list: (...items: unknown[]) => items,
    same: (actual: unknown, expected: unknown) => assert.deepEqual(actual ?? null, expected),
    pet: (id: number, name: string) => Object.assign(new Pet(), { id, name }),
    map: (...flat: unknown[]) => Object.fromEntries(pairsOf(flat)),
    fields(...flat: unknown[]) {
      const fields = new MultiValueMap<string, unknown>()
      for (const [name, value] of pairsOf(flat)) fields.add(name, value)
      return fields
    },
    file: (name: string, content: string) => new File([content], name),
    entity: (body: unknown, header: string, value: string) =>
      new HttpEntity(body, new HttpHeaders({ [header]: value })),
  }
}

function describe(value: unknown): string {
  if (value instanceof ResponseEntity) return `${value.statusCode} ${describe(value.body)}`
  if (value instanceof ProblemDetail)
    return describe([value.status, value.title, value.detail, value.properties])
  if (value instanceof Pet) return describe([value.id, value.name])
  if (value instanceof Map) return describe(Object.fromEntries(value))
  return JSON.stringify(value instanceof Buffer ? value.toString('base64') : (value ?? null))
}

/** Runs a line of Java as JavaScript, and says what came of it as Words.java does. */
export function runnerFor(url: string): (java: string, reply: string) => Promise<string> {
  const words = wordsFor(url)
  return async (java, reply) => {
    const source = java.replaceAll(' -> ', ' => ').replaceAll('byte[]', 'Buffer').replaceAll('.class', '')
    const run = compileFunction(`return ${source.replaceAll('::', '.')}`, [...Object.keys(words), 'reply'])
    try {
      const started: unknown = run(...Object.values(words), reply)
      const value: unknown = await started
      return started instanceof Spec ? 'passes' : describe(value)
    } catch (thrown) {
      const { name, message } = thrown as Error
      return `throws ${name}${thrown instanceof client.RestClientResponseException ? `: ${message}` : ''}`
    }
  }
}
