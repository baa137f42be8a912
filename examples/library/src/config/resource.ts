import { fileURLToPath } from 'node:url'

/** The path of something in resources/, seen from this file's place in dist/. */
export function resource(name: string): string {
  return fileURLToPath(new URL(`../../../resources/${name}`, import.meta.url))
}
