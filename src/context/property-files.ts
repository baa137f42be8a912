import { existsSync, readFileSync, statSync } from 'node:fs'
import { extname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Problem } from '../support/problem.js'
import type { PropertyLookup } from './placeholders.js'
import { parsePropertyDocuments } from './properties-file.js'

/** Later ones win. */
const EXTENSIONS = ['.yaml', '.yml', '.properties']

export function toPath(location: string | URL): string {
  return location instanceof URL || location.startsWith('file:') ? fileURLToPath(location) : resolve(location)
}

/** The documents of a file, or of a folder's `application` files. With a profile, those of its variant. */
export async function readDocuments(location: string | URL, profile?: string): Promise<PropertyLookup[]> {
  const path = toPath(location)
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory()
  if (isFolder === undefined) throw unusable(path, 'there is no such file or folder.')
  if (!isFolder && !EXTENSIONS.includes(extname(path))) throw unusable(path, 'its format is unknown.')
  const stem = isFolder ? join(path, 'application') : path.slice(0, -extname(path).length)
  const files = (isFolder ? EXTENSIONS : [extname(path)])
    .map((extension) => `${stem}${profile === undefined ? '' : `-${profile}`}${extension}`)
    .filter((file) => existsSync(file))
  if (files.length === 0 && profile === undefined) throw unusable(path, 'the folder has no application file.')
  return (await Promise.all(files.map(readFile))).flat().map(relaxedLookup)
}

async function readFile(file: string): Promise<Map<string, string>[]> {
  const parse = file.endsWith('.properties')
    ? parsePropertyDocuments
    : (await import('./yaml-file.js')).parseYamlDocuments
  try {
    const documents = parse(readFileSync(file))
    if (documents.some((each) => each.has('spring.config.import'))) {
      const fix = 'List the imported files in the "properties" option.'
      throw new Problem('SPRING_BAD_PROPERTIES', 'spring.config.import is not followed.', fix)
    }
    return documents
  } catch (error) {
    if (!(error instanceof Problem)) throw unusable(file, `${(error as Error).message}.`)
    throw new Problem(error.code, error.description, error.fix, file)
  }
}

/** `page-size` also finds `pageSize` and `page_size`. */
function relaxedLookup(document: ReadonlyMap<string, string>): PropertyLookup {
  const loose = (key: string): string => key.toLowerCase().replace(/[-_]/g, '')
  const relaxed = new Map([...document].map(([key, value]) => [loose(key), value]))
  return (key) => document.get(key) ?? (/[A-Z_]/.test(key) ? undefined : relaxed.get(loose(key)))
}

function unusable(path: string, description: string): Problem {
  const fix =
    'Name a .properties, .yml or .yaml file, or a folder with application.properties or application.yml.'
  return new Problem('SPRING_BAD_PROPERTIES', description, fix, path)
}
