import type { Endpoint } from '../routing/endpoint.js'
import { Components } from './components.js'
import type { Context } from './context.js'
import { mergeOperations } from './merge.js'
import { defined, freeName, type Document, type JsonSchema, type OperationObject } from './model.js'
import { operationsOf, tagsOf, type PlacedOperation } from './operation.js'
import { belowServers, outlineOf, variableNames } from './paths.js'
import type { RouteSchema } from './route-schema.js'

/** Writes handlers into one document, from however many registrations. */
export class DocumentWriter {
  readonly #components: Components
  readonly #written = new Set<Endpoint>()
  readonly #operations = new Map<string, OperationObject>()
  readonly #paths = new Map<string, string>()
  readonly #ids = new Set<string | undefined>()

  constructor(private readonly document: Document) {
    this.#components = new Components(document)
    // These may be the very object of the host's options, which the next document starts from.
    document.paths = { ...document.paths }
    for (const [path, item] of Object.entries(document.paths)) {
      this.#paths.set(outlineOf(path), path)
      for (const operation of Object.values(item)) this.#ids.add(operation.operationId)
    }
  }

  /** A handler may have several routes, and is written for the first. */
  write(endpoint: Endpoint, route: RouteSchema, registration: Omit<Context, 'components'>): void {
    if (this.#written.has(endpoint)) return
    this.#written.add(endpoint)
    const context = { ...registration, components: this.#components }
    for (const placed of operationsOf(endpoint, route, context)) this.#place(placed)
    for (const tag of tagsOf(endpoint)) {
      const { tags = [] } = this.document
      if (tag.description && !tags.some(({ name }) => name === tag.name))
        this.document.tags = [...tags, { ...tag }]
    }
  }

  #place({ path: fullPath, verb, operation: own }: PlacedOperation): void {
    // OpenAPI has a place for this method only from 3.2.
    if (verb === 'query' && /^3\.[01]\b/.test(this.document.openapi)) return
    const ownPath = belowServers(fullPath, this.document)
    const path = this.#paths.get(outlineOf(ownPath)) ?? ownPath
    this.#paths.set(outlineOf(path), path)
    const operation = renameVariables(own, variableNames(ownPath), variableNames(path))
    const sibling = this.#operations.get(`${verb} ${path}`)
    const merged = sibling
      ? mergeOperations(sibling, operation)
      : { ...operation, operationId: freeName(operation.operationId, (id) => this.#ids.has(id)) }
    this.#ids.add(merged.operationId)
    this.#operations.set(`${verb} ${path}`, merged)
    const parameters = merged.parameters.length > 0 ? merged.parameters : undefined
    const finished = this.#finish({ ...merged, parameters }) as OperationObject
    this.document.paths[path] = { ...this.document.paths[path], [verb]: finished }
  }

  /** A copy without `undefined`, with its schemas in the document's dialect. */
  #finish(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((each) => this.#finish(each))
    if (typeof value !== 'object' || value === null) return value
    return Object.fromEntries(
      Object.entries(defined(value)).map(([key, each]: [string, unknown]) => {
        if (key === 'schema') return [key, structuredClone(this.#components.inDialect(each as JsonSchema))]
        return [key, key === 'example' ? each : this.#finish(each)]
      }),
    )
  }
}

function renameVariables(operation: OperationObject, from: string[], to: string[]): OperationObject {
  const parameters = operation.parameters.flatMap((parameter) => {
    const name = parameter.in === 'path' ? to[from.indexOf(parameter.name)] : parameter.name
    return name === undefined ? [] : { ...parameter, name }
  })
  return { ...operation, parameters }
}
