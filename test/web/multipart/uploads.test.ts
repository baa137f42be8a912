import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { after, test } from 'node:test'
import { setTimeout } from 'node:timers/promises'
import multipart from '@fastify/multipart'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import springMapping, {
  GetMapping,
  MultipartFile,
  PostMapping,
  Req,
  RequestParam,
  Res,
  RestController,
  type SpringMappingOptions,
} from '../../../index.js'
import { assertAnswers, form, problemsOf, sending, start, type Host } from '../../app.js'
import { listen } from '../../socket.js'
import { END, field, file, MULTIPART, upload } from './parts.js'

const location = mkdtempSync(join(tmpdir(), 'uploads-'))
const kept = `${location}.kept`
after(() => [location, kept].forEach((path) => rmSync(path, { recursive: true, force: true })))
const large = 'abcdefg'.repeat(40_000)
const stored = () => readdirSync(location).length
async function until(holds: () => boolean) {
  while (!holds()) await setTimeout(5)
}

@RestController
class Files {
  @PostMapping('/echo') async echo(@RequestParam f: MultipartFile, n?: string) {
    return `${n} ${await text(f.getInputStream())}`
  }
  @PostMapping('/keep') async keep(@RequestParam f: MultipartFile) {
    await f.transferTo(kept)
    return String(stored())
  }
  @PostMapping('/fail') fail(@RequestParam f: MultipartFile) {
    throw new Error(f.name)
  }
  @PostMapping('/host') async host(@Req request: FastifyRequest) {
    const part = (request.body as { f?: multipart.MultipartFile } | undefined)?.f ?? (await request.file())
    return String(await part?.toBuffer())
  }
  @PostMapping('/stream') async stream(body: Readable, @Req request: FastifyRequest) {
    return `${request.mediaType} ${(await text(body)).length}`
  }
  @PostMapping('/text') text(n?: string) {
    return String(n)
  }
  @GetMapping({ path: '/json', produces: 'application/json' }) json() {
    return []
  }
}

const serve = (options?: SpringMappingOptions, host?: Host) =>
  start({ controllers: [Files], multipart: { location }, ...options }, host)

test('a large file waits on disk, and goes after success or an error', async () => {
  const app = await serve()
  const broken = sending(MULTIPART, file('f', large))
  await assertAnswers(app, [
    ['POST /keep', '1', upload(file('f', large))],
    ['POST /echo', `1 ${large}`, upload(file('f', large), field('n', '1'))],
    ['POST /fail', 500, upload(file('f', large))],
    ['POST /echo', 413, upload(file('f', large), file('g', large.repeat(4)))],
    ['POST /echo', 400, broken],
  ])
  assert.equal(readFileSync(kept, 'utf8'), large)
  await until(() => stored() === 0)
})

test('a disconnect removes the temporary file', async (t) => {
  const { begin } = await listen(t, await serve())
  const call = begin('POST /echo', { 'content-type': MULTIPART, 'content-length': '900000' })
  call.upload.write(file('f', large))
  await until(() => stored() === 1)
  call.leave()
  await until(() => stored() === 0)
})

test('an upload cut off at any byte is 400', async () => {
  const whole = field('n', '1') + file('f', 'abc') + END.trimEnd()
  await assertAnswers(
    await serve(),
    Array.from(whole, (_, end) => ['POST /echo', 400, sending(MULTIPART, whole.slice(0, end))]),
  )
})

for (const when of ['before', 'after'] as const)
  for (const attachFieldsToBody of [false, true])
    test(`the host registers @fastify/multipart ${when}, attachFieldsToBody ${attachFieldsToBody}`, async () => {
      const register = (app: FastifyInstance) =>
        app.register(
          multipart,
          attachFieldsToBody ? { attachFieldsToBody, limits: { fileSize: 4 } } : { limits: { fileSize: 4 } },
        )
      await assertAnswers(await serve({}, { [when]: register }), [
        ['POST /echo', '1 longer', upload(file('f', 'longer'), field('n', '1'))],
        ['POST /host', 'abc', upload(file('f', 'abc'))],
        ['POST /host', 413, upload(file('f', 'longer'))],
        ['POST /stream', `multipart/form-data ${END.length}`, upload()],
      ])
    })

test("a stream passes the host's parsers and bodyLimit by", async () => {
  const before = (app: FastifyInstance) => {
    app.addContentTypeParser('image/png', { parseAs: 'buffer' }, (_request, body, done) => done(null, body))
    app.addHook('onRequest', async (request) => assert.equal(request.mediaType, 'image/png'))
  }
  const app = await serve({}, { server: { bodyLimit: 10 }, before })
  await assertAnswers(app, [['POST /stream', `image/png ${large.length}`, sending('image/png', large)]])
})

test('each limit follows its option, and the log names it', async () => {
  let log = ''
  const server = { logger: { level: 'warn', stream: { write: (line: string) => void (log += line) } } }
  const limits = { fileSize: 3, requestSize: 400, parts: 2, parameters: 2, acceptEntries: 2 }
  const app = await serve({ limits }, { server })
  const accept = { accept: 'a/b,c/d,*/*' }
  const chunked = { ...upload(), payload: Readable.from([file('f', 'a', 'n'.repeat(400)), END]) }
  for (const [name, ...row] of [
    ['fileSize', 'POST /echo', 413, upload(file('f', 'abcd'))],
    ['requestSize', 'POST /echo', 413, upload(file('f', 'a', 'n'.repeat(400)))],
    ['requestSize', 'POST /echo', 413, chunked],
    ['parts', 'POST /echo', 413, upload(file('f', 'a').repeat(3))],
    ['parameters', 'POST /text?a&b&c', 400, {}],
    ['parameters', 'POST /text?a', 400, form('b&c')],
    ['parameters', 'POST /text?a', 400, upload(field('n', '1').repeat(2))],
    ['acceptEntries', 'POST /text', 406, { headers: accept }],
    ['acceptEntries', 'GET /json', 406, { headers: accept }],
  ] as const) {
    log = ''
    await assertAnswers(app, [row])
    assert.ok(log.includes(`limits.${name}`), `${row[0]} logs ${name}`)
  }
  await assertAnswers(await serve({ limits: { parameters: 20_000, acceptEntries: 60 } }), [
    ['POST /text', '1', form('a&'.repeat(15_000) + 'n=1', { accept: 'a/b,'.repeat(59) + '*/*' })],
  ])
})

test('mistakes fail start-up', async () => {
  @RestController
  class Twice {
    @PostMapping('/') both(body: Readable, f: MultipartFile) {
      return [body, f]
    }
  }
  const problems = await problemsOf({ controllers: [Twice], multipart: { location: join(location, 'no') } })
  assert.deepEqual(problems.map(({ code }) => code).sort(), ['SPRING_BAD_OPTION', 'SPRING_BODY_READ_TWICE'])
})

test('a second routing keeps the files, under the limits of the registration that it leads to', async () => {
  @RestController
  class Special {
    @PostMapping({ path: '/special/one', params: 'save' }) async save(f: MultipartFile) {
      return `saved ${(await f.getBytes()).length}`
    }
  }
  @RestController
  class General {
    @PostMapping('/special/{name}') any(f: MultipartFile) {
      return `any ${f.size}`
    }
  }
  const general = (app: FastifyInstance) =>
    app.register(springMapping, { controllers: [General], limits: { fileSize: 3 } })
  await assertAnswers(await serve({ controllers: [Special] }, { after: general }), [
    ['POST /special/one', `saved ${large.length}`, upload(file('f', large), field('save', ''))],
    ['POST /special/one', 'any 3', upload(file('f', 'abc'))],
    ['POST /special/one', 413, upload(file('f', large))],
  ])
  await until(() => stored() === 0)
})

test('a handler that has answered keeps its file until it is done', async () => {
  let size = 0
  @RestController
  class Early {
    @PostMapping('/') async early(f: MultipartFile, @Res reply: FastifyReply) {
      await reply.send('accepted')
      await setTimeout(20)
      size = await f.getBytes().then(
        ({ length }) => length,
        () => -1,
      )
    }
  }
  await assertAnswers(await serve({ controllers: [Early] }), [
    ['POST /', 'accepted', upload(file('f', large))],
  ])
  await until(() => size !== 0 && stored() === 0)
  assert.equal(size, large.length)
})
