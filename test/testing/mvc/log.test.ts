import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { describe, it } from 'node:test'
import Fastify from 'fastify'
import springMapping from '../../../index.js'
import { get, log, webAppContextSetup } from '../../../src/testing/index.js'
import { Api } from './shop.js'

describe('log()', () => {
  async function reportsAt(level: string): Promise<string[]> {
    const messages: string[] = []
    const stream = { write: (line: string) => void messages.push(JSON.parse(line).msg) }
    const app = Fastify({ logger: { level, stream } })
    await app.register(springMapping, { controllers: [Api] })
    const mvc = await webAppContextSetup(app).build()
    await mvc.perform(get('/params?q=Leo')).andDo(log())
    await app.close()
    return messages.filter((message) => message.startsWith('Request: '))
  }

  it("writes to the application's logger, at debug level", async () => {
    const [report = '', ...more] = await reportsAt('debug')
    assert.match(
      report,
      /^Request: GET \/params\?q=Leo\n[^]*Handler: Api\.params\(\)\nResponse: 200\n[^]*Leo$/,
    )
    assert.deepEqual([more, await reportsAt('info')], [[], []])
  })

  it('writes to standard error under NODE_DEBUG=mockmvc', () => {
    const script = `import { get, log, standaloneSetup } from '${new URL('../../../src/testing/index.js', import.meta.url).href}'
      await (await standaloneSetup().build()).perform(get('/nowhere')).andDo(log())`
    const written = (NODE_DEBUG: string) =>
      spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
        env: { ...process.env, NODE_DEBUG },
        encoding: 'utf8',
      }).stderr
    assert.match(written('mockmvc'), /Request: GET \/nowhere[^]*Response: 404/)
    assert.equal(written(''), '')
  })
})
