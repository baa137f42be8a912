import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { entryPoints } from './exports.js'
import { toModule } from './module.js'
import type { Snippet } from './pages.js'

/** Checks all the snippets in one run of tsc, and gives each error as `docs/page.md:12 TS2304: …`. */
export function typeErrors(snippets: readonly Snippet[]): string[] {
  // Inside the repository, so that its packages resolve.
  const folder = mkdtempSync(resolve('dist', 'snippets-'))
  try {
    snippets.forEach((snippet, index) => writeFileSync(join(folder, `${index}.ts`), toModule(snippet)))
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(configuration()))
    const tsc = resolve('node_modules/typescript/bin/tsc')
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
      cwd: folder,
      encoding: 'utf8',
    })
    if (status !== 0 && stdout === '') throw new Error(`tsc did not run: ${stderr}`)
    return stdout
      .split(/\n(?! )/)
      .filter(Boolean)
      .map((error) =>
        error.replace(
          /^(\d+)\.ts\((\d+),\d+\): error/,
          (_, index: string, line: string) => `${snippets[Number(index)]?.page}:${line}`,
        ),
      )
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

const configuration = () => ({
  extends: resolve('tsconfig.json'),
  compilerOptions: {
    noEmit: true,
    declaration: false,
    // Beyond the `strict` that the manual tells its readers to set.
    noImplicitOverride: false,
    paths: Object.fromEntries(Array.from(entryPoints(), ([name, file]) => [name, [file]])),
  },
  include: ['*.ts'],
  exclude: [],
})
