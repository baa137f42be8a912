import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/** The source file of each entry point in package.json, by the name that users import. */
export function entryPoints(): Map<string, string> {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
    name: string
    exports: Record<string, string | { types: string }>
  }
  const entries = new Map<string, string>()
  for (const [path, target] of Object.entries(manifest.exports)) {
    if (typeof target === 'string') continue
    entries.set(manifest.name + path.slice(1), resolve(target.types.replace(/dist\/(.*)\.d\.ts$/, '$1.ts')))
  }
  return entries
}

/** Read from the source, since a loaded module would lack the types. */
export function exportedNames(file: string): string[] {
  const source = readFileSync(file, 'utf8')
  const captures = (pattern: RegExp) => Array.from(source.matchAll(pattern), ([, text = '']) => text)
  return [
    ...captures(/^export (?:declare |abstract |async )*(?:class|const|enum|function|interface|type) (\w+)/gm),
    ...captures(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...captures(/^export (?:type )?\* from '(.*)\.js'/gm).flatMap((path) =>
      exportedNames(resolve(dirname(file), `${path}.ts`)),
    ),
  ].filter((name) => name !== 'default')
}
