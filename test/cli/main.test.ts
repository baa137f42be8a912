import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { springMapping } from './spring-mapping.js'

describe('spring-mapping', () => {
  it('prints its version', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
    assert.deepEqual(await springMapping('.', '--version'), { code: 0, out: `${version}\n`, err: '' })
  })

  for (const [args, start] of [
    [['--help'], 'Usage: spring-mapping <command>'],
    [['compare', '-h'], 'Usage: spring-mapping compare'],
    [['help', 'routes'], 'spring-mapping routes'],
  ] as const) {
    it(`helps with ${args.join(' ')}`, async () => {
      const { code, out } = await springMapping('.', ...args)
      assert.equal(code, 0)
      assert.ok(out.includes(start), out)
    })
  }

  for (const [args, message] of [
    [[], /Name a command/],
    [['constructor'], /no command "constructor"/],
    [['compare'], /--expected is missing/],
    [['compare', '--expectd=x'], /Unknown option '--expectd'/],
    [['compare', '--expected', 'a', '--actual', 'b', 'none.har'], /Cannot read none.har/],
  ] as const) {
    it(`refuses "${args.join(' ')}" with exit code 2 and no stack`, async () => {
      const { code, out, err } = await springMapping('.', ...args)
      assert.deepEqual([code, out], [2, ''])
      assert.match(err, message)
      assert.doesNotMatch(err, /^\s+at /m)
    })
  }
})
