import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after } from 'node:test'

const root = mkdtempSync(join(tmpdir(), 'messages-'))
after(() => rmSync(root, { recursive: true }))

/** Writes `messages<ending>.properties` for each ending, and gives their basename. */
export function messageFiles(files: Readonly<Record<string, string | Buffer>>): string {
  const basename = join(mkdtempSync(join(root, 'set-')), 'messages')
  for (const [ending, content] of Object.entries(files))
    writeFileSync(`${basename}${ending}.properties`, content)
  return basename
}
