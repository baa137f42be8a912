import type { Standing } from '../mapping/standings.js'
import type { Mapped } from '../mapping/table.js'

/**
 * The command may run from another copy of this package than the application, so the two share only this
 * symbol and plain data. The number changes when that data does.
 */
const INSPECTOR = Symbol.for('fastify-spring-mapping.inspector.1')

export interface MappingRow {
  readonly handler: string
  readonly name?: string
  /** Empty for a mapping that takes any. */
  readonly methods: readonly string[]
  readonly paths: readonly string[]
  readonly params: readonly string[]
  readonly headers: readonly string[]
  readonly consumes: readonly string[]
  readonly produces: readonly string[]
  readonly version?: string
}

export interface Question {
  readonly method: string
  /** The path and the query. */
  readonly url: string
  readonly headers: readonly (readonly [name: string, value: string])[]
  readonly form: readonly (readonly [name: string, value: string])[]
}

export interface Candidate extends Omit<Standing<Mapped>, 'candidate'> {
  readonly handler: string
  /** Its pattern that fits the path best. */
  readonly path: string
}

/** Safe to log: it holds no value of a header, a parameter or a variable. */
export interface Explanation {
  readonly outcome: 'handled' | 'refused' | 'ambiguous' | 'options' | 'preflight'
  /** Absent when a handler or a CORS policy chooses it. */
  readonly status?: number
  readonly handler?: string
  /** The class of the error that is raised. */
  readonly exception?: string
  readonly candidates: readonly Candidate[]
}

export interface Answer extends Explanation {
  readonly variables?: Readonly<Record<string, string>>
  readonly message?: string
  /** A plain Fastify route has this very method and path. */
  readonly hostRoute?: true
}

/** Reads a server's mappings. It runs no hook and no handler. */
export interface Inspector {
  mappings(): MappingRow[]
  explain(question: Question): Answer
}

type Load = () => Promise<Inspector>

export function publishInspector(server: object, load: Load): void {
  Object.defineProperty(server, INSPECTOR, { value: load, configurable: true })
}

export async function inspectorOf(server: object): Promise<Inspector | undefined> {
  return (server as { [INSPECTOR]?: Load })[INSPECTOR]?.()
}
