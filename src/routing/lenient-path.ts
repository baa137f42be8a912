import type { MappingTable, PathMatch } from '../mapping/table.js'
import type { Endpoint, PathMatchOptions } from './endpoint.js'

/** The path that `segments` stand for under the `pathMatch` option of the mapping that they lead to. */
export function lenientPath(segments: readonly string[], table: MappingTable<Endpoint>): readonly string[] {
  const trimmed = withoutTrailingSlash(segments, table)
  return withoutSuffix(trimmed, table)
}

function withoutTrailingSlash(segments: readonly string[], table: MappingTable<Endpoint>): readonly string[] {
  if (segments.length < 2 || segments.at(-1) !== '' || table.match(segments).some(isClosed)) return segments
  const trimmed = segments.slice(0, -1)
  return allows(table.match(trimmed), 'trailingSlash') ? trimmed : segments
}

function withoutSuffix(segments: readonly string[], table: MappingTable<Endpoint>): readonly string[] {
  const last = segments.at(-1) ?? ''
  const dot = last.lastIndexOf('.')
  // A pattern that has a dot of its own means it.
  const spellsDot = ({ patterns }: PathMatch<Endpoint>): boolean => patterns[0].text.includes('.')
  if (dot <= 0 || table.match(segments).some(spellsDot)) return segments
  const bare = segments.with(-1, last.slice(0, dot))
  return allows(
    table.match(bare).filter((match) => !spellsDot(match)),
    'suffixPattern',
  )
    ? bare
    : segments
}

/** A catch-all takes any ending as it is. */
function isClosed({ patterns }: PathMatch<Endpoint>): boolean {
  return patterns[0].segments.at(-1)?.kind !== 'rest'
}

function allows(matches: readonly PathMatch<Endpoint>[], option: keyof PathMatchOptions): boolean {
  return matches.some((match) => isClosed(match) && match.target.registration.pathMatch[option])
}
