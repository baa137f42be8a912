import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { test, type TestContext } from 'node:test'
import { fileURLToPath } from 'node:url'
import { readArguments } from '../../src/cli/routes/arguments.js'
import { folderWith } from '../context/folder.js'

const ROOT = fileURLToPath(new URL('../../../', import.meta.url))
const COMMAND = new URL('../../src/cli/routes/command.js', import.meta.url).href

const FILES = {
  'run.mjs': `import { run } from '${COMMAND}'\nprocess.exitCode = await run(process.argv.slice(2))`,
  'pets.mjs': `
    import * as s from 'fastify-spring-mapping'
    export { default as Fastify } from 'fastify'
    export const spring = s.default
    export class Pets {}
    function map(name, attributes) {
      Pets.prototype[name] = () => { console.error('A HANDLER RAN') }
      s.RequestMapping(attributes)(Pets.prototype, name, Object.getOwnPropertyDescriptor(Pets.prototype, name))
    }
    map('one', { path: '/pets/{id}', method: 'GET' })
    map('csv', { path: '/pets/{id}', method: 'GET', produces: 'text/csv' })
    map('save', { path: '/pets', method: 'POST', params: 'save' })
    s.RestController(Pets)
    export const options = { controllers: [Pets] }`,
}
const IMPORT = "import { Fastify, spring, options, Pets } from './pets.mjs'\n"
const TABLE = `METHOD  PATH        HANDLER      CONDITIONS
POST    /pets       Pets.save()  params(save)
GET     /pets/{id}  Pets.one()
GET     /pets/{id}  Pets.csv()   produces(text/csv)
`

/** A project with a copy of the package of its own, and a way to run the command there. */
function project(t: TestContext, files: Record<string, string>) {
  const cwd = folderWith(t, { ...FILES, ...files })
  const copy = join(cwd, 'node_modules/fastify-spring-mapping')
  mkdirSync(copy, { recursive: true })
  for (const path of ['package.json', 'dist/bundle'])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true })
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction')
  symlinkSync(join(ROOT, 'node_modules/fastify'), join(cwd, 'node_modules/fastify'), 'junction')
  return (...args: string[]) =>
    new Promise<{ code: unknown; out: string; err: string }>((resolve) => {
      execFile(process.execPath, ['run.mjs', ...args], { cwd, timeout: 60_000 }, (error, out, err) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, out, err }),
      )
    })
}

test('every form of module gives the same table', async (t) => {
  const modules = {
    'instance.mjs': `${IMPORT} export default Fastify().register(spring, options)`,
    'builder.mjs': `${IMPORT} export async function build() { return Fastify().register(spring, options) }`,
    'builder-with-options.mjs': `${IMPORT} export default (opts) => Fastify(opts).register(spring, options)`,
    'plugin.mjs': `${IMPORT} export default async (app) => { await app.register(spring, options) }`,
    'callback.mjs': `${IMPORT} export default (app, _, done) => { app.register(spring, options); done() }`,
    'options.mjs': `${IMPORT} export default options`,
    'entry.mjs': `${IMPORT} await Fastify({ logger: true }).register(spring, options).listen({ host: '127.0.0.1', port: 0 })`,
    'common.cjs': `module.exports = { build: async () => (await import('./pets.mjs')).options }`,
  }
  const routes = project(t, modules)
  for (const name of Object.keys(modules))
    assert.deepEqual({ name, ...(await routes(name)) }, { name, code: 0, out: TABLE, err: '' })
})

test('the application is closed, prints nothing into the answer, and does not hold the process', async (t) => {
  const routes = project(t, {
    'app.mjs': `${IMPORT} setInterval(() => {}, 1000); console.log('hello')
      export default Fastify().register(spring, options).addHook('onClose', async () => console.log('closed'))`,
  })
  const { code, out, err } = await routes('app.mjs', '--json')
  assert.deepEqual([code, err], [0, 'hello\nclosed\n'])
  assert.deepEqual(JSON.parse(out)[2], {
    handler: 'Pets.save()',
    methods: ['POST'],
    paths: ['/pets'],
    params: ['save'],
    headers: [],
    consumes: [],
    produces: [],
  })
})

test('a request is explained, and no handler runs', async (t) => {
  const routes = project(t, {})
  const ask = (...args: string[]) => routes('pets.mjs', '--export', 'options', ...args)
  assert.deepEqual(await ask('get', 'https://example.com/pets/7;a=b', '-H', 'Accept: text/csv'), {
    code: 0,
    err: '',
    out: `Pets.csv() handles this request.
  id = "7"

RESULT     HANDLER     PATH        WHY
best       Pets.csv()  /pets/{id}  it fits best
outranked  Pets.one()  /pets/{id}  the best mapping produces a type that ranks higher for what the request accepts
`,
  })
  assert.equal(JSON.parse((await ask('POST', '/pets', '-F', 'save', '--json')).out).handler, 'Pets.save()')
  const refused = await ask('POST', '/pets', '-F', 'other=1')
  assert.equal(refused.code, 1)
  assert.match(refused.out, /^400 Bad Request[^]*the parameter "save" is missing/)
})

test('a module that is of no use gets its fix', async (t) => {
  const routes = project(t, {
    'app.ts': '@RestController export class Pets { id: number }',
    'number.mjs': 'export default 1',
    'bare.mjs': `${IMPORT} export default Fastify()`,
    'wrong.mjs': `${IMPORT} export default { controllers: [Pets], prefx: '/a' }`,
  })
  for (const [name, expected] of Object.entries({
    'absent.js': /There is no file/,
    'app.ts': /Name the compiled file, or add a loader/,
    'pets.mjs': /Choose one with --export: Fastify, Pets, options, spring/,
    'number.mjs': /must export a Fastify instance/,
    'bare.mjs': /doesn't register fastify-spring-mapping/,
    'wrong.mjs': /^fastify-spring-mapping found 1 problem[^]*prefx/,
  })) {
    const { code, out, err } = await routes(name)
    assert.deepEqual([name, code, out], [name, 2, ''])
    assert.match(err, expected)
  }
})

test('malformed arguments are refused', () => {
  for (const [args, expected] of [
    [[], /Name the module/],
    [['a.js', '/pets'], /needs a method and a URL/],
    [['a.js', '-H', 'a: b'], /needs a method and a URL/],
    [['a.js', 'FETCH', '/'], /not an HTTP method/],
    [['a.js', 'GET', 'pets'], /must start with/],
    [['a.js', 'GET', '/', 'more'], /too many/],
    [['a.js', 'GET', '/', '-H', 'Bearer x'], /Write header 1/],
    [['a.js', 'POST', '/', '-F', '=x'], /Write form field 1/],
    [['a.js', 'POST', '/', '-F', 'a', '-H', 'Content-Type: text/plain'], /Content-Type of a form/],
    [['a.js', '--jsno'], /Unknown option/],
  ] as const)
    assert.throws(() => readArguments([...args]), expected)
  assert.equal(readArguments(['a.js', 'GET', 'http://h?q=é#top'])?.question?.url, '/?q=%C3%A9')
})
