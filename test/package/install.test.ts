import assert from 'node:assert/strict'
import { mkdtempSync } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { installConsumer, makeGitUrl, makeTarball, run, tool } from './workspace.js'

function assertAnswers(printed: string): void {
  assert.deepEqual(JSON.parse(printed), ['200 {"id":7,"tag":"old"}', 400, 400, '201 {"name":"Rex"}'])
}

const sources = { 'a tarball': makeTarball, 'a git URL': makeGitUrl }

for (const [name, makeSource] of Object.entries(sources)) {
  describe(`installed from ${name}`, () => {
    const temporary = mkdtempSync(join(tmpdir(), 'spring-mapping-'))
    const project = join(temporary, 'project')
    const node = (...args: string[]) => run(project, process.execPath, ...args)
    const tsc = (folder: string) => run(project, tool('tsc'), '-p', folder)
    const tsx = (folder: string) => run(join(project, folder), tool('tsx'), 'app.ts')

    before(async () => installConsumer(project, await makeSource(join(temporary, 'source'))))
    after(() => rm(temporary, { recursive: true, force: true }))

    it('holds the library alone', async () => {
      const installed = join(project, 'node_modules', 'fastify-spring-mapping')
      const files = await readdir(installed, { recursive: true })
      const library =
        /^(LICENSE|README\.md|package\.json|dist|dist\/(index\.|bundle|src|types).*|node_modules.*)$/
      assert.deepEqual(
        files.filter((file) => !library.test(file) || /^dist.*\.test/.test(file)),
        [],
      )
      assert.ok(files.includes('dist/index.d.ts'))
    })

    it('runs under tsc with emitted metadata, through import and require()', async () => {
      await tsc('metadata')
      assertAnswers(await node('dist/metadata/app.js'))
      assertAnswers(await node('dist/metadata/commonjs.cjs'))
    })

    it('runs under tsx with experimentalDecorators alone', async () => {
      await tsc('legacy')
      assertAnswers(await tsx('legacy'))
    })

    it('runs with standard decorators, under tsc and tsx', async () => {
      await tsc('standard')
      assertAnswers(await node('dist/standard/app.js'))
      assertAnswers(await tsx('standard'))
    })

    it('installs the spring-mapping command', async () => {
      const command = (...args: string[]) =>
        run(project, join(project, 'node_modules/.bin/spring-mapping'), ...args)
      assert.match(await command('--version'), /^\d+\.\d+\.\d+\S*\n$/)
      assert.match(await command('routes', '--help'), /spring-mapping routes/)
      assert.match(await command('compare', '--help'), /--expected URL --actual URL/)
    })

    it('gives require() the plugin by name and as the default', async () => {
      const script = `const { springMapping, default: plugin } = require('fastify-spring-mapping')
        console.log(typeof plugin, plugin === springMapping)`
      assert.match(await node('--input-type=commonjs', '--eval', script), /^function \S*true/)
    })
  })
}
