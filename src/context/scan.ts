import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Problem } from '../support/problem.js'
import type { Class } from '../support/values.js'
import { toPath } from './property-files.js'

const MODULE = /\.[cm]?[jt]s$/
const SKIPPED = /^\.|^(node_modules|__tests__|main\.[cm]?[jt]s)$|\.(d|test|spec)\.[cm]?[jt]s$/

/** Fastify's default `pluginTimeout`. */
const START_TIMEOUT = 10_000

/**
 * The wanted classes that the modules below a folder export, in the order of their paths. A module gets half of
 * `startTimeout` to load, so that it is named before the whole start-up times out.
 */
export async function scanFolder(
  folder: string | URL,
  isWanted: (type: Class) => boolean,
  startTimeout = START_TIMEOUT,
): Promise<Class[]> {
  const root = toPath(folder)
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    const fix = "Name one from the module's own place: new URL('./app', import.meta.url)"
    throw new Problem('SPRING_BAD_SCAN', 'there is no such folder.', fix, root)
  }
  const found = new Set<Class>()
  // The main module may be waiting for this very start-up, and would never finish loading.
  const main = process.argv[1] && existsSync(process.argv[1]) ? realpathSync(process.argv[1]) : undefined
  for (const file of modulesIn(realpathSync(root), new Set())) {
    if (file === main) continue
    for (const value of await loadWithin((startTimeout || START_TIMEOUT) / 2, file)) {
      if (typeof value === 'function' && isWanted(value as Class)) found.add(value as Class)
    }
  }
  if (found.size > 0) return [...found]
  const fix = 'Export the classes, and scan the folder that is run, such as dist/.'
  throw new Problem('SPRING_BAD_SCAN', 'no module in it exports a component or a controller.', fix, root)
}

function modulesIn(folder: string, seen: Set<string>): string[] {
  if (seen.has(folder)) return []
  seen.add(folder)
  const names = readdirSync(folder).filter((name) => !SKIPPED.test(name) && existsSync(join(folder, name)))
  return names.sort().flatMap((name) => {
    const path = realpathSync(join(folder, name))
    if (statSync(path).isDirectory()) return modulesIn(path, seen)
    const isCompiled = name.endsWith('ts') && names.includes(name.replace(/ts$/, 'js'))
    return MODULE.test(name) && !isCompiled ? [path] : []
  })
}

/** Node can't tell whether an import waits for its importer, so only time shows a deadlock. */
function loadWithin(milliseconds: number, file: string): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const description = `it is still loading after ${milliseconds} ms. If it, or a module that it imports, awaits the application's start at its top level, each waits for the other.`
      const fix =
        'Name the module that starts the application main.js or main.ts and import it from no scanned module, or move it out of the scanned folder. Put other slow work in a @Bean method.'
      reject(new Problem('SPRING_BAD_SCAN', description, fix, file))
    }, milliseconds)
    void exportsOf(file)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}

async function exportsOf(file: string): Promise<unknown[]> {
  try {
    const module = (await import(pathToFileURL(file).href)) as { default?: unknown }
    // CommonJS has its exports under `default`.
    const nested = typeof module.default === 'object' ? Object.values(module.default ?? {}) : []
    return [...Object.values(module), ...nested]
  } catch (cause) {
    const fix =
      'Correct it, or move it out of the scanned folder. TypeScript files need a loader such as tsx.'
    throw new Problem('SPRING_BAD_SCAN', `it can't be loaded: ${String(cause)}`, fix, file, { cause })
  }
}
