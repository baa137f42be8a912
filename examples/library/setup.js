// Installs this example against the plugin as it is in the checkout.
import { execSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'

const here = new URL('./', import.meta.url)
const checkout = new URL('../../', here)
const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' })

// Packing the plugin builds it, which takes the checkout's own tools.
if (!existsSync(new URL('node_modules', checkout))) run('npm ci --no-audit --no-fund', checkout)

// npm would keep an older copy, since the version is the same.
rmSync(new URL('node_modules/fastify-spring-mapping', here), { recursive: true, force: true })
// `scan` would find the compiled form of a deleted source.
rmSync(new URL('dist', here), { recursive: true, force: true })

console.log('Installing. The first time, compiling SQLite can take a few minutes.')
run('npm install --no-audit --no-fund', here)
