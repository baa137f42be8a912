import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { Mistake } from './mistake.js'

export type Exports = Record<string, unknown>

const TYPESCRIPT_HINT = `Node can't run this TypeScript module by itself. Name the compiled file, or add a loader:
  NODE_OPTIONS='--import tsx' npx spring-mapping routes <module>
tsx emits no parameter types, so an application that relies on emitDecoratorMetadata must be compiled.`

export async function importModule(file: string): Promise<Exports> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Mistake(`There is no file ${file}. Is the application built?`)
  try {
    const module = (await import(pathToFileURL(file).href)) as Exports
    // CommonJS that was compiled from a module has its exports under `default`.
    const nested = module.default as Exports | undefined
    return nested?.__esModule === true ? nested : module
  } catch (error) {
    if (/\.[cm]?tsx?$/.test(file) && needsCompiling(error))
      throw new Mistake(`${TYPESCRIPT_HINT}\nNode said: ${(error as Error).message}`)
    throw error
  }
}

/** Newer versions of Node strip types, and then fail on a decorator or on the `.js` of an import. */
function needsCompiling(error: unknown): boolean {
  const code = String((error as { code?: unknown } | undefined)?.code)
  return (
    error instanceof SyntaxError ||
    /UNKNOWN_FILE_EXTENSION|TYPESCRIPT|TYPE_STRIPPING|ERR_MODULE_NOT_FOUND/.test(code)
  )
}

/** The default export of the copy of a package that `file` would import, or else of the command's own. */
export async function importBeside<T>(file: string, name: string, own: () => Promise<T>): Promise<T> {
  let path: string
  try {
    path = createRequire(file).resolve(name)
  } catch {
    return own()
  }
  return ((await import(pathToFileURL(path).href)) as { default: T }).default
}
