import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import { describe, it } from 'node:test'
import {
  CookieValue,
  GetMapping,
  HttpHeaders,
  RequestHeader,
  RequestParam,
  ResponseEntity,
  RestController,
} from '../../index.js'
import { assertAnswers, start } from '../app.js'

const OF_THE_CONNECTION = {
  Connection: 'keep-alive',
  'Keep-Alive': 'timeout=5',
  'Transfer-Encoding': 'chunked',
  'Proxy-Connection': 'close',
  'HTTP2-Settings': 'AA',
  Upgrade: 'h2c',
  TE: 'gzip',
}

const BODIES: Record<string, () => unknown> = {
  text: () => 'body',
  stream: () => Readable.from(['bo', 'dy']),
}

@RestController
class Site {
  @GetMapping('/host') host(@RequestHeader('Host') host: string, all: HttpHeaders) {
    return `${host} ${all.getFirst('Host')}`
  }
  @GetMapping({ path: '/tenant', headers: 'Host=shop.test' }) shop() {
    return 'shop'
  }
  @GetMapping('/tenant') other() {
    return 'other'
  }
  @GetMapping('/cookies') cookies(@CookieValue a: string, @CookieValue b: string) {
    return a + b
  }
  @GetMapping('/relayed') relayed(@RequestParam body: string) {
    const headers = new HttpHeaders({ ...OF_THE_CONNECTION, 'Content-Type': 'text/plain', 'X-Kept': '1' })
    return ResponseEntity.ok().headers(headers).body(BODIES[body]!())
  }
  @GetMapping('/refused') refused() {
    throw Object.assign(new Error('Upgrade'), { statusCode: 426, headers: { upgrade: 'h2c', 'x-kept': '1' } })
  }
  @GetMapping('/languages') languages(@RequestParam body: string) {
    const headers = new HttpHeaders({ 'Content-Language': ['de', 'en'], 'Content-Type': 'text/plain' })
    return ResponseEntity.ok().headers(headers).body(BODIES[body]!())
  }
}

for (const http2 of [false, true]) {
  describe(http2 ? 'headers over HTTP/2' : 'headers over HTTP/1.1', () => {
    const serve = () => start({ controllers: [Site] }, { server: { http2 } })

    it('give the Host to arguments and conditions', async () => {
      const shop = { headers: { host: 'shop.test' } }
      await assertAnswers(await serve(), [
        ['GET /host', 'shop.test shop.test', shop],
        ['GET /tenant', 'shop', shop],
        ['GET /tenant', 'other'],
      ])
    })

    it('give cookies that come on several lines', async () => {
      await assertAnswers(await serve(), [
        ['GET /cookies', '12', { headers: { cookie: ['a=1', 'b=2'] as never } }],
      ])
    })

    for (const body of Object.keys(BODIES)) {
      it(`about the connection go out only where they may, with a ${body}`, async () => {
        const { statusCode, headers, payload } = await (await serve()).inject(`/relayed?body=${body}`)
        assert.deepEqual([statusCode, payload, headers['x-kept']], [200, 'body', '1'])
        const names = Object.keys(OF_THE_CONNECTION)
        assert.deepEqual(
          names.filter((name) => name.toLowerCase() in headers),
          http2 ? [] : names,
        )
      })

      it(`keep each value of a repeated one, with a ${body}`, async () => {
        const { statusCode, headers } = await (await serve()).inject(`/languages?body=${body}`)
        assert.deepEqual([statusCode, [headers['content-language']].flat().join(', ')], [200, 'de, en'])
      })
    }

    it('about the connection go out only where they may, with an error', async () => {
      const { statusCode, headers } = await (await serve()).inject('/refused')
      assert.deepEqual(
        [statusCode, headers['x-kept'], headers.upgrade],
        [426, '1', http2 ? undefined : 'h2c'],
      )
    })
  })
}
