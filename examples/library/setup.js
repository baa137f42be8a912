// Installs this example against the plugin as it is in the checkout.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

const PLUGIN = 'node_modules/fastify-spring-mapping'
const here = new URL('./', import.meta.url)
const checkout = new URL('../../', here)
const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' })

// Packing the plugin builds it, which takes the checkout's own tools.
if (!existsSync(new URL('node_modules', checkout))) run('npm ci --no-audit --no-fund', checkout)

// While the plugin's version stays the same, npm keeps its old copy and its old list of dependencies.
rmSync(new URL(PLUGIN, here), { recursive: true, force: true })
const lockFile = new URL('package-lock.json', here)
const lock = JSON.parse(readFileSync(lockFile, 'utf8'))
delete lock.packages[PLUGIN]
writeFileSync(lockFile, `${JSON.stringify(lock, null, 2)}\n`)

// `scan` would find the compiled form of a deleted source.
rmSync(new URL('dist', here), { recursive: true, force: true })

console.log('Installing. The first time, compiling SQLite can take a few minutes.')
run('npm install --no-audit --no-fund', here)
