import { execFile } from 'node:child_process'
import { cp, readFile, symlink, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const checkout = fileURLToPath(new URL('../../..', import.meta.url))
const generated = new Set(['.git', 'node_modules', 'dist', 'target'])

// A git hook sets these, and they would point our git commands at the checkout's own repository.
const env = { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined }

export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout: 600_000 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout)
    })
  })
}

/** A compiler of the checkout. What it compiles still resolves its imports where it is. */
export function tool(name: 'tsc' | 'tsx'): string {
  return join(checkout, 'node_modules', '.bin', name)
}

/** Packing rebuilds `dist/`, which the other tests are running from, so it happens in a copy. */
function copyWorkingTree(folder: string): Promise<void> {
  return cp(checkout, folder, {
    recursive: true,
    filter: (path) => path === checkout || !generated.has(basename(path)),
  })
}

export async function makeTarball(folder: string): Promise<string> {
  await copyWorkingTree(folder)
  await symlink(join(checkout, 'node_modules'), join(folder, 'node_modules'))
  await run(folder, 'npm', 'pack')
  const { name, version } = await readManifest()
  return join(folder, `${name}-${version}.tgz`)
}

export async function makeGitUrl(folder: string): Promise<string> {
  await copyWorkingTree(folder)
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false']
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  await run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Working tree')
  return `git+${pathToFileURL(folder).href}`
}

/** Makes a user's project from `consumer/`, and installs the package there from `source`. */
export async function installConsumer(folder: string, source: string): Promise<void> {
  await cp(join(checkout, 'test', 'package', 'consumer'), folder, { recursive: true })
  await writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  const { devDependencies } = await readManifest()
  const peers = ['fastify', '@types/node'].map((name) => `${name}@${devDependencies[name]}`)
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, ...peers)
}

interface Manifest {
  name: string
  version: string
  devDependencies: Record<string, string>
}

async function readManifest(): Promise<Manifest> {
  return JSON.parse(await readFile(join(checkout, 'package.json'), 'utf8'))
}
