import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, it, type TestContext } from 'node:test'
import { content, get, standaloneSetup, status } from '../../../src/testing/index.js'
import { Api } from './shop.js'

const mvc = await standaloneSetup(Api).build()

async function failureOf(actions: PromiseLike<unknown>): Promise<assert.AssertionError> {
  return actions.then(
    () => assert.fail('It should have failed'),
    (error) => error as assert.AssertionError,
  )
}

describe('a failure', () => {
  it('shows both values, the request and the response', async () => {
    const error = await failureOf(mvc.perform(get('/promise')).andExpect(status().isNotFound()))
    assert.match(error.message, /404[^]*200[^]*Request: GET \/promise[^]*Response: 200[^]*kept/)
    assert.deepEqual([error.expected, error.actual], [404, 200])
  })

  it('points at the line of the expectation', async () => {
    const passing = mvc.perform(get('/promise')).andExpect(status().isOk())
    const [here, failing] = [new Error(), passing.andExpect(status().isGone())]
    const place = ({ stack }: Error) => /^ +at .*?(failures\.test\.\w+:\d+)|^ +at /m.exec(stack ?? '')?.[1]
    assert.ok(place(here))
    assert.equal(place(await failureOf(failing)), place(here))
  })

  it('lists everything that andExpectAll found', async () => {
    const all = mvc
      .perform(get('/promise'))
      .andExpectAll(status().isGone(), status().isOk(), content().string('lost'))
    assert.match((await failureOf(all)).message, /^2 expectations failed:\n1\) [^]*410[^]*2\) [^]*lost/)
  })

  it("doesn't let an unfinished matcher or a false predicate pass", async () => {
    assert.throws(() => mvc.perform(get('/promise')).andExpect(status() as never), {
      code: 'SPRING_BAD_TEST',
    })
    for (const matcher of [() => status().isOk(), () => false])
      await assert.rejects(
        mvc
          .perform(get('/promise'))
          .andExpect(matcher as never)
          .andReturn(),
        /never made|gave false/,
      )
  })
})

describe('a forgotten await', () => {
  const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs')

  function run(t: TestContext, args: string[], imports: string, expected: number) {
    const cwd = mkdtempSync(join(tmpdir(), 'mock-mvc-'))
    t.after(() => rmSync(cwd, { recursive: true }))
    writeFileSync(
      join(cwd, 'vitest.config.mjs'),
      'export default { test: { globals: true, server: { deps: { external: [/dist/] } } } }',
    )
    writeFileSync(
      join(cwd, 'forgotten.test.mjs'),
      `${imports}
      import { get, standaloneSetup, status } from '${new URL('../../../src/testing/index.js', import.meta.url).href}'
      const slow = () => new Promise((resolve) => setTimeout(resolve, 500))
      const mvc = await standaloneSetup().addFilters(slow).build()
      test('forgets', () => { mvc.perform(get('/pets')).andExpect(status().is(${expected})) })`,
    )
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined }
    const { status: code, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' })
    return { code, output: stdout + stderr }
  }

  for (const [runner, args, imports] of [
    ['node:test', ['--test', 'forgotten.test.mjs'], "import { test } from 'node:test'"],
    ['Vitest', [vitest, 'run'], ''],
  ] as [string, string[], string][])
    it(`fails the run under ${runner}, when the expectation fails`, (t) => {
      const { code, output } = run(t, args, imports, 200)
      assert.match(output, /Request: GET \/pets/)
      assert.deepEqual([code, run(t, args, imports, 404).code], [1, 0])
    })
})
