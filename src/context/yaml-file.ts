import { parseAllDocuments } from 'yaml'
import { Problem } from '../support/problem.js'
import { decodeTextFile } from './text-file.js'

/** Each document's values under dotted keys. Scalars stay as written: `1.10` and `007` are not numbers. */
export function parseYamlDocuments(bytes: Uint8Array): Map<string, string>[] {
  const text = decodeTextFile(bytes).replace(/\r\n?/g, '\n')
  return parseAllDocuments(text, { schema: 'failsafe', customTags: ['null'], merge: true }).map(
    (document) => {
      try {
        if (document.errors[0]) throw document.errors[0]
        const root: unknown = document.toJS({ mapAsMap: true }) ?? new Map()
        if (!(root instanceof Map)) throw new Error('it holds no "key: value" pairs')
        return new Map(flatten(root, ''))
      } catch (error) {
        // The later lines quote the file, which may hold passwords.
        const reason = (error as Error).message.replace(/:?\n[^]*/, '')
        throw new Problem('SPRING_BAD_PROPERTIES', `${reason}.`, 'Correct the YAML.')
      }
    },
  )
}

function* flatten(value: unknown, key: string): Generator<[string, string]> {
  if (value instanceof Map) {
    for (const [name, each] of value) yield* flatten(each, key === '' ? String(name) : `${key}.${name}`)
  } else if (Array.isArray(value)) {
    for (const [index, each] of value.entries()) yield* flatten(each, `${key}[${index}]`)
    // Only where splitting gives the same list back.
    if (value.every((each) => typeof each === 'string' && !each.includes(','))) yield [key, value.join(',')]
  } else {
    yield [key, (value as string | null) ?? '']
  }
}
