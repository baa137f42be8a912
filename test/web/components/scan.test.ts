import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { transformSync } from 'esbuild'
import { assertAnswers, problemsOf, start } from '../../app.js'
import { folderWith } from '../../context/folder.js'

const IMPORT = `import * as s from '${new URL('../../../index.js', import.meta.url).href}'\n`

const SERVICES = `${IMPORT}
  export const WORD = new s.InjectionToken('Word')
  @s.Service export class Pets { @s.Value('\${size:2}', s.int) size }
  export class Unlisted extends Pets {}
  @s.Configuration export class Wiring {
    @s.Bean(WORD) @s.Args(Pets, s.Value('\${word:hi}', String)) async word(pets, word) { return word.repeat(pets.size) }
  }`

const controller = (onClass: string, parameters: string) => `${IMPORT}
  import { Pets, WORD } from '../services.mjs'
  @s.RestController ${onClass} export default class Shop {
    @s.Autowired(Pets) again
    constructor(${parameters}) { this.pets = pets; this.word = word }
    @s.GetMapping('/') get() { return [this.word, this.pets === this.again] }
  }`

const TOOLCHAINS = [
  ['standard decorators', false, controller('@s.Args(Pets, WORD)', 'pets, word')],
  ['@Args without emitted types', true, controller('@s.Args(Pets, WORD)', 'pets, word')],
  [
    '@Autowired without emitted types',
    true,
    controller('', '@s.Autowired(Pets) pets, @s.Autowired(WORD) word'),
  ],
] as const

for (const [name, experimentalDecorators, source] of TOOLCHAINS) {
  test(`a scanned folder is wired under ${name}`, async (t) => {
    const compile = (code: string) =>
      transformSync(code, {
        loader: 'ts',
        target: 'node20',
        tsconfigRaw: { compilerOptions: { experimentalDecorators } },
      }).code
    const scan = folderWith(t, {
      'services.mjs': compile(SERVICES),
      'web/shop.mjs': compile(source),
      'web/shop.test.mjs': 'throw new Error()',
      'node_modules/a.mjs': 'throw new Error()',
    })
    await assertAnswers(await start({ scan }), [['GET /', '["hihi",true]']])
  })
}

test('a folder that is missing, empty or broken stops start-up', async (t) => {
  const folder = folderWith(t, { 'empty/a.mjs': 'export class A {}', 'broken/a.mjs': 'export {' })
  for (const name of ['absent', 'empty', 'broken']) {
    const problems = await problemsOf({ scan: join(folder, name) })
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['SPRING_BAD_SCAN'],
    )
  }
})
