import type { FastifyInstance } from 'fastify'
import springMapping, {
  PathVariable,
  RequestMapping,
  ResponseEntity,
  RestController,
} from '../../../index.js'
import type { Table } from './tables.js'

type Handlers = Record<string, (variables: Map<string, string>) => ResponseEntity<string>>

function toController({ root, mappings }: Table) {
  class Generated {}
  Object.defineProperty(Generated, 'name', { value: root })
  const prototype = Generated.prototype as Handlers
  for (const { id, ...conditions } of mappings) {
    prototype[id] = function (variables) {
      const pairs = [...variables.keys()].sort().map((name) => `${name}=${variables.get(name)}`)
      return ResponseEntity.ok()
        .header('X-Handler', id)
        .body([id, ...pairs].join(' '))
    }
    PathVariable({ type: Map })(prototype, id, 0)
    RequestMapping(conditions)(prototype, id, Object.getOwnPropertyDescriptor(prototype, id)!)
  }
  RestController(Generated)
  return Generated
}

export function twinOf(tables: Table[]) {
  return (app: FastifyInstance) =>
    app.register(springMapping, { controllers: tables.map(toController), errors: { notFound: true } })
}
