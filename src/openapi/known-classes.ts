import { Readable } from 'node:stream'
import { MultipartFile } from '../http/multipart-file.js'
import { ProblemDetail } from '../http/problem-detail.js'
import { isSubclass, type Class } from '../support/values.js'
import { Page, PagedModel } from '../web/formats/paging/page.js'
import { Resource } from '../web/streaming/resource.js'
import { StreamingResponseBody } from '../web/streaming/results.js'
import type { Components } from './components.js'
import { BINARY, type JsonSchema } from './model.js'

const all = (type: string, names: string): Record<string, JsonSchema> =>
  Object.fromEntries(names.split(' ').map((name) => [name, { type }]))

const content = { type: 'array', items: {} }
const counts = all('integer', 'size number totalElements totalPages')

const PROPERTIES = new Map<Class, Record<string, JsonSchema>>([
  [ProblemDetail, { ...all('string', 'type title detail instance'), ...all('integer', 'status') }],
  [
    Page,
    { content, ...counts, ...all('integer', 'numberOfElements'), ...all('boolean', 'empty first last') },
  ],
  [PagedModel, { content, page: { type: 'object', properties: counts } }],
])

/** The schema of one of this package's classes, or of a stream. */
export function knownClassSchema(type: Class, components: Components): JsonSchema | undefined {
  if ([MultipartFile, Resource, Readable, StreamingResponseBody].some((base) => isSubclass(type, base)))
    return BINARY
  const [base, properties] = [...PROPERTIES].find(([each]) => isSubclass(type, each)) ?? []
  return base && components.refer(base, '', base.name, () => ({ type: 'object', properties }))
}
