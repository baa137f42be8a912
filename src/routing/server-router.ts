import type { FastifyInstance } from 'fastify'
import { Incoming, type RawRequest } from '../handler/incoming.js'
import type { PathPattern } from '../mapping/pattern.js'
import { endOfPath, formatRequestPath, parseRequestPath } from '../mapping/request-path.js'
import { MappingTable } from '../mapping/table.js'
import { getOrCreate } from '../support/values.js'
import { depthOf } from '../mapping/prefix.js'
import { decide, refusal, type Decision } from './decision.js'
import type { Endpoint } from './endpoint.js'
import { publishInspector } from './inspector.js'
import { lenientPath } from './lenient-path.js'
import { logRefusal } from './log-refusal.js'

export const CONSTRAINT = 'spring'

const PERCENT = 37
const SLASH = 47
const SEMICOLON = 59
const QUESTION_MARK = 63
const BACKSLASH = 92

const ORIGIN = /^https?:\/\/[^/?#]*/i
/** Tomcat refuses these too: decoded, they could pass for path syntax further on. */
const FORBIDDEN = /%(?:2f|5c|00)|\\/i

const routers = new WeakMap<object, ServerRouter>()

/** True when the path has a `;`, a `%` or a backslash. On a short URL, a loop costs less than a `RegExp`. */
function hasEscapeOrMatrix(url: string): boolean {
  for (let index = 0; index < url.length; index++) {
    const code = url.charCodeAt(index)
    if (code === QUESTION_MARK) return false
    if (code === SEMICOLON || code === PERCENT || code === BACKSLASH) return true
  }
  return false
}

/** The mappings of all registrations on one server, and the constraint strategy that carries their verdict. */
export class ServerRouter {
  readonly table = new MappingTable<Endpoint>()
  /** The patterns whose routes have no constraint. */
  readonly unconstrained = new Set<PathPattern>()
  /** How many routes end on each node of Fastify's router. */
  readonly crowding = new Map<string, number>()
  /** The catch-all label last used on each node. */
  readonly catchAlls = new Map<string, string>()
  /** True once a registration has a `pathMatch` option on. */
  isLenient = false
  readonly #labels = new Map<string, number>()
  readonly #maxParamLength: number

  private constructor(private readonly fastify: FastifyInstance) {
    const { routerOptions, maxParamLength } = fastify.initialConfig
    this.#maxParamLength = routerOptions?.maxParamLength || maxParamLength || 100
    fastify.addConstraintStrategy({
      name: CONSTRAINT,
      // This runs for every request of the server, so it only looks at the URL.
      deriveConstraint: (raw) => {
        if (this.isUnusual(raw.url as string)) this.normalise(raw as RawRequest)
        return raw as never
      },
      storage: () => this.storage() as never,
      validate: () => undefined,
    })
    publishInspector(fastify.server, async () => (await import('./inspect.js')).inspect(this, fastify))
  }

  static of(fastify: FastifyInstance): ServerRouter {
    return getOrCreate(routers, fastify.server, () => new ServerRouter(fastify))
  }

  /** A constraint value that no other route has. */
  label(description: string): string {
    const count = (this.#labels.get(description) ?? 0) + 1
    this.#labels.set(description, count)
    return count === 1 ? description : `${description} #${count}`
  }

  /** Made once for a request, however many nodes the router tries. */
  decisionFor(raw: RawRequest): Decision {
    const incoming = Incoming.of(raw)
    if (incoming.routing === undefined) {
      const url = raw.url as string
      incoming.path ??= parseRequestPath(url.slice(0, endOfPath(url)))
      const decision = decide(incoming.path ? this.table.match(incoming.path.segments) : [], incoming)
      incoming.routing = decision
      // No route of ours will see this request.
      if (decision.verdict?.kind === 'not found')
        logRefusal(this.fastify.log, decision.verdict, decision.candidates, raw)
    }
    return incoming.routing as Decision
  }

  /** The router stores a bit mask of a node's routes under each label, and looks it up with the request. */
  private storage(): { set(label: string, mask: number): void; get(key: string | RawRequest): number } {
    const masks = new Map<string, number>()
    return {
      set: (label, mask) => void masks.set(label, mask),
      get: (key) => {
        if (typeof key === 'string') return masks.get(key) ?? 0
        const { labels, restoreUrl } = this.decisionFor(key)
        if (restoreUrl !== undefined) key.url = restoreUrl
        let mask = 0
        for (const label of labels) mask |= masks.get(label) ?? 0
        return mask
      },
    }
  }

  isUnusual(url: string): boolean {
    return (
      this.isLenient ||
      url.length > this.#maxParamLength ||
      url.charCodeAt(0) !== SLASH ||
      hasEscapeOrMatrix(url)
    )
  }

  /** Gives a URL that a mapping takes its one spelling, before the router or any hook sees it. */
  normalise(raw: RawRequest): void {
    const url = raw.url?.startsWith('/') ? raw.url : (raw.url as string).replace(ORIGIN, '')
    const spelled = url.slice(0, endOfPath(url))
    const path = spelled.startsWith('/') ? parseRequestPath(spelled) : undefined
    if (path === undefined) return
    const segments =
      this.isLenient && !this.isHostRoute(raw, spelled)
        ? lenientPath(path.segments, this.table)
        : path.segments
    const candidates = this.table.match(segments)
    if (candidates.length === 0) {
      // The router would take the `;x` of `/pets/;x` for a variable.
      if (path.matrix) Incoming.of(raw).routing = decide(candidates, Incoming.of(raw))
      return
    }

    const incoming = Incoming.of(raw)
    const normal = formatRequestPath(segments) + url.slice(spelled.length)
    incoming.path = { segments, matrix: path.matrix }
    if (normal !== raw.url) {
      raw.originalUrl ??= raw.url
      raw.url = normal
    }
    if ((spelled.includes('%') || spelled.includes('\\')) && FORBIDDEN.test(spelled)) {
      incoming.routing = refusal(candidates, 400, 'The path has an encoded slash, a backslash or a NUL')
    } else if (
      spelled.length > this.#maxParamLength &&
      segments.some((segment) => segment.length > this.#maxParamLength)
    )
      this.refuseLongVariable(raw, segments)
  }

  private isHostRoute({ method }: RawRequest, path: string): boolean {
    // Only plain paths: the router would read anything else as the syntax of a route.
    return (
      /^[\w/.~-]*[/.][\w-]*$/.test(path) && this.fastify.hasRoute({ method: method as string, url: path })
    )
  }

  /** The router skips a route whose parameter is too long, and would give the request to whatever wildcard follows. */
  private refuseLongVariable(raw: RawRequest, segments: readonly string[]): void {
    const { verdict, candidates } = this.decisionFor(raw)
    const pattern = (verdict?.kind === 'match' ? verdict : candidates[0])?.patterns[0]
    const wildcard = pattern?.segments.findIndex(({ kind }) => kind === 'rest') ?? -1
    const routed = wildcard === -1 ? segments : segments.slice(0, wildcard)
    if (
      !routed.some(
        (segment, index) =>
          segment.length > this.#maxParamLength && pattern?.segments[index]?.kind !== 'literal',
      )
    )
      return
    const reason = `A path variable is longer than ${this.#maxParamLength} characters. Raise Fastify's routerOptions.maxParamLength.`
    Incoming.of(raw).routing = { ...refusal(candidates, 414, reason), restoreUrl: raw.url }
    // Only a wildcard directly below the prefix takes this path, and ours comes first.
    const prefix = segments.slice(0, depthOf(candidates[0]?.target.registration.prefix ?? ''))
    raw.url = formatRequestPath([
      ...prefix.map((segment) => (segment.length > this.#maxParamLength ? '-' : segment)),
      '-'.repeat(this.#maxParamLength + 1),
    ])
  }
}
