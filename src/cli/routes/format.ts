import { STATUS_CODES } from 'node:http'
import type { Answer, MappingRow } from '../../routing/inspector.js'

/** One line for each path of each mapping, in the order of the paths. */
export function formatMappings(mappings: readonly MappingRow[]): string {
  if (mappings.length === 0) return 'The application has no mappings.'
  const lines = mappings
    .flatMap((mapping) => mapping.paths.map((path) => ({ path, mapping })))
    .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path))
    .map(({ path, mapping }) => [
      mapping.methods.join(',') || '*',
      path,
      mapping.handler,
      conditionsOf(mapping),
    ])
  return table([['METHOD', 'PATH', 'HANDLER', 'CONDITIONS'], ...lines])
}

function conditionsOf({ params, headers, consumes, produces, version }: MappingRow): string {
  return Object.entries({ params, headers, consumes, produces, version: version ? [version] : [] })
    .flatMap(([name, texts]) => (texts.length > 0 ? `${name}(${texts.join(', ')})` : []))
    .join(' ')
}

export function formatAnswer(answer: Answer): string {
  const lines = [headline(answer)]
  for (const [name, value] of Object.entries(answer.variables ?? {}))
    lines.push(`  ${name} = ${JSON.stringify(value)}`)
  if (answer.message !== undefined)
    lines.push(`  ${[answer.exception, answer.message].filter(Boolean).join(': ')}`)
  if (answer.hostRoute)
    lines.push('A plain Fastify route has this method and path, and may take the request instead.')
  const rows = answer.candidates.map(({ result, handler, path, reason }) => [result, handler, path, reason])
  if (rows.length > 0) lines.push('', table([['RESULT', 'HANDLER', 'PATH', 'WHY'], ...rows]))
  return lines.join('\n')
}

function headline({ outcome, handler, status = 0, candidates }: Answer): string {
  switch (outcome) {
    case 'handled':
      return `${handler} handles this request.`
    case 'options':
      return 'No handler runs: OPTIONS is answered with the methods of this path.'
    case 'preflight':
      return 'No handler runs: this is a CORS preflight.'
    case 'ambiguous':
      return '500 Internal Server Error: several handlers fit equally well.'
    case 'refused':
      return `${status} ${STATUS_CODES[status]}: ${candidates.length > 0 || status !== 404 ? 'no handler takes this request' : 'no mapping has this path'}.`
  }
}

function table(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  )
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n')
}
