import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import fc from 'fast-check'
import type { FastifyInstance } from 'fastify'
import springMapping, {
  ContentDisposition,
  Controller,
  HttpStatus,
  PostMapping,
  RedirectAttributes,
  RequestBody,
  ResponseEntity,
  ResponseStatusException,
} from '../index.js'
import { start } from './app.js'
import { send } from './parity/harness/send.js'
import { json, post } from './parity/harness/requests.js'
import { serve, type Server } from './parity/harness/serve.js'

interface Sent {
  text: string
}

@Controller
class Repeater {
  @PostMapping('/redirect')
  redirect(@RequestBody { text }: Sent, attributes: RedirectAttributes) {
    for (const name of ['segment', 'inQuery', 'added']) attributes.addAttribute(name, text)
    return 'redirect:/{segment}/end?first={inQuery}'
  }

  @PostMapping('/concatenated')
  concatenated(@RequestBody { text }: Sent) {
    return `redirect:/find?q=${text}`
  }

  @PostMapping('/header')
  header(@RequestBody { text }: Sent) {
    return ResponseEntity.ok().header('X-Text', `[${text}]`).build()
  }

  @PostMapping('/download')
  download(@RequestBody { text }: Sent) {
    const disposition = ContentDisposition.attachment().filename(text).build()
    return ResponseEntity.ok().header('Content-Disposition', String(disposition)).build()
  }

  @PostMapping('/fail/**')
  fail(@RequestBody { text }: Sent) {
    throw new ResponseStatusException(HttpStatus.CONFLICT, text)
  }
}

const SYNTAX = [
  ...Array.from('\r\n\0\t "\'\\/<>&;,=?#%+{}.:@é\u2028\u010a\u010d'),
  ...['..', '//', '%0d%0a', '%2F', '{added}', '$&', '\r\nX-Extra: 1', '\r\n\r\n', '<i>', '&lt;', '"; a="'],
]
const texts = fc.string({
  unit: fc.oneof(fc.constantFrom(...SYNTAX), fc.string({ unit: 'binary', maxLength: 1 })),
})
const forAnyText = (holds: (text: string) => Promise<void>) =>
  fc.assert(fc.asyncProperty(texts, holds), {
    numRuns: 200,
    examples: SYNTAX.map((text): [string] => [text]),
  })

const USUAL = [
  'connection',
  'content-language',
  'content-length',
  'content-type',
  'date',
  'transfer-encoding',
]
const markupOf = (html: string) => html.match(/<[^>]*>|[<>]/g)

describe('user text stays text', () => {
  let server: Server
  before(async () => {
    server = await serve((app) => app.register(springMapping, { controllers: [Repeater] }))
  })
  after(() => server.close())

  /** Reads the answer off a socket, where a line break in a header would show as another header. */
  async function ask(url: string, text: string, accept = 'application/json') {
    const answer = await send(server.port, post(url, json(JSON.stringify({ text })), { accept }))
    return { ...answer, added: Object.keys(answer.headers).filter((name) => !USUAL.includes(name)) }
  }

  it('in the path and the query of a redirect', () =>
    forAnyText(async (text) => {
      const { status, headers, added } = await ask('/redirect', text)
      if (text === '.' || text === '..') return assert.deepEqual([status, added], [400, []])
      assert.deepEqual([status, added], [302, ['location']])
      const url = new URL(String(headers.location), 'http://localhost')
      assert.deepEqual([url.origin, url.hash], ['http://localhost', ''])
      assert.deepEqual(
        url.pathname.split('/').map(decodeURIComponent),
        text ? ['', text, 'end'] : ['', 'end'],
      )
      assert.deepEqual(
        [...url.searchParams],
        [
          ['first', text],
          ['added', text],
        ],
      )
    }))

  it('in a redirect built by concatenation, which at least stays one header', () =>
    forAnyText(async (text) => {
      const { status, headers, added } = await ask('/concatenated', text)
      // Braces make a variable, which may have no value.
      if (status === 500 && text.includes('{')) return assert.deepEqual(added, [])
      assert.deepEqual([status, added], [302, ['location']])
      assert.match(String(headers.location), /^\/find\?q=[!-~]*$/)
    }))

  it('in a header, which refuses what it cannot carry', () =>
    forAnyText(async (text) => {
      const { status, headers, added } = await ask('/header', text)
      if (/[^\t -~\x80-\xff]/.test(text)) assert.deepEqual([status, added], [500, []])
      else assert.deepEqual([status, added, headers['x-text']], [200, ['x-text'], `[${text}]`])
    }))

  it('in the name of a download', () =>
    forAnyText(async (text) => {
      const { status, headers, added } = await ask('/download', text)
      assert.deepEqual([status, added], [200, ['content-disposition']])
      const header = String(headers['content-disposition'])
      const parts =
        /^attachment; filename="((?:[ !#-[\]-~]|\\["\\])*)"(?:; filename\*=UTF-8''([\w!#$&+.^`|~%-]*))?$/.exec(
          header,
        )
      assert.ok(parts, header)
      assert.equal(parts[2] ? decodeURIComponent(parts[2]) : parts[1]!.replace(/\\(.)/g, '$1'), text)
    }))

  describe('in an error', () => {
    let plain: FastifyInstance
    let problems: FastifyInstance
    before(async () => {
      plain = await start({ controllers: [Repeater], errors: { notFound: true } })
      problems = await start({ controllers: [Repeater], errors: { problemDetails: true } })
    })
    after(() => Promise.all([plain.close(), problems.close()]))

    it('page, from the reason or from a path that is not encoded', async () => {
      const usual = markupOf((await ask('/fail/x', 'x', 'text/html')).body.toString())
      assert.ok(usual)
      await forAnyText(async (text) => {
        const { status, added, body } = await ask(
          `/fail/x${text.replace(/[^\w<>"'&=]/g, '')}`,
          text,
          'text/html',
        )
        assert.deepEqual([status, added, markupOf(body.toString())], [409, [], usual])
      })
    })

    it('body, as its path', () =>
      forAnyText(async (text) => {
        const url = `/missing/x${encodeURIComponent(text).replaceAll("'", '%27')}`
        const { timestamp: _, ...body } = (await plain.inject(url)).json()
        assert.deepEqual(body, { status: 404, error: 'Not Found', path: url })
      }))

    it('problem, as its detail, which is never served as a page', () =>
      forAnyText(async (text) => {
        const headers = { accept: 'text/html, */*;q=0.8' }
        const answer = await problems.inject({ method: 'POST', url: '/fail/x', payload: { text }, headers })
        assert.match(String(answer.headers['content-type']), /^application\/problem\+json/)
        assert.deepEqual([answer.statusCode, answer.json().detail ?? ''], [409, text])
      }))
  })
})
