import type { FastifyContentTypeParser, FastifyInstance } from 'fastify'

interface Parser {
  readonly fn: FastifyContentTypeParser
  /** Both are false for a parser that takes the stream. */
  readonly asString: boolean
  readonly asBuffer: boolean
}

function parsersOf(scope: object): Map<string, Parser> | undefined {
  const key = Object.getOwnPropertySymbols(scope).find(
    ({ description }) => description === 'fastify.contentTypeParser',
  )
  return key && (Reflect.get(scope, key) as { customParsers?: Map<string, Parser> }).customParsers
}

/** `hasContentTypeParser` can't see a parser of `*`, which Fastify files under the empty string. */
export function hasCatchAllParser(scope: FastifyInstance): boolean {
  return parsersOf(scope)?.has('') ?? scope.hasContentTypeParser('*')
}

/** A streaming parser that the host added after our scope was made. Its plugin's hooks reach us, but it doesn't. */
export function lateParser(scope: object, type: string): FastifyContentTypeParser | undefined {
  const parent = Object.getPrototypeOf(scope) as object | null
  if (parent === null) return undefined
  const parser = parsersOf(parent)?.get(type)
  if (parser === undefined) return lateParser(parent, type)
  return parser.asString || parser.asBuffer ? undefined : parser.fn
}
