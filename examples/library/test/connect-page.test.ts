import assert from 'node:assert/strict'
import { EventEmitter, once } from 'node:events'
import { after, before, describe, it } from 'node:test'
import Fastify from 'fastify'
import { connectPage } from 'fastify-spring-mapping/testing'
import type { Browser } from 'playwright-core'
import { launchOffline } from './offline-browser.js'

describe('connectPage', () => {
  const waits = new EventEmitter()
  const app = Fastify()
  app.get('/', (_, reply) => reply.type('text/html').send('<h1>Home</h1>'))
  app.all('/echo', ({ method, body, headers }) => `${method} ${String(body)} ${headers.cookie}`)
  app.all<{ Querystring: { to: string; cookie?: string } }>('/redirect', ({ query }, reply) =>
    reply.header('set-cookie', `step=${query.cookie}`).redirect(query.to, 307),
  )
  app.get('/wait', (_, reply) => {
    reply.raw.once('close', () => waits.emit('left'))
    waits.emit('came')
  })

  const outsideSaw: string[] = []
  const outside = Fastify({ forceCloseConnections: true }).get('/*', () => 'outside')
  outside.server.on('request', ({ url = '' }) => outsideSaw.push(url))
  let outsideUrl: string
  let browser: Browser

  async function home() {
    const page = await browser.newPage({ baseURL: 'http://localhost' })
    await connectPage(page, app)
    await page.goto('/')
    return page
  }

  before(async () => {
    browser = await launchOffline()
    outsideUrl = await outside.listen({ host: '127.0.0.1', port: 0 })
  })
  after(async () => {
    await browser.close()
    await outside.close()
  })

  it('keeps the body through a 307, and sends the cookie that the redirect set', async () => {
    const page = await home()
    for (const cookie of ['1', '2']) {
      const post = async (url: string) => (await fetch(url, { method: 'POST', body: 'é' })).text()
      assert.equal(await page.evaluate(post, `/redirect?to=/echo&cookie=${cookie}`), `POST é step=${cookie}`)
    }
  })

  it('answers a pop-up, and leaves a test’s own routes working', async () => {
    const page = await home()
    const [popup] = await Promise.all([
      page.waitForEvent('popup'),
      page.evaluate(() => void open('/redirect?to=/')),
    ])
    assert.equal(await popup.innerText('h1'), 'Home')
    await page.route('**/echo', (route) => route.fulfill({ body: 'stubbed' }))
    assert.equal(await (await page.goto('/echo'))?.text(), 'stubbed')
    await assert.rejects(connectPage(popup, app), /connected already/)
  })

  it('lets nothing through to another host, but leaves other contexts alone', async () => {
    const page = await home()
    for (const url of [`${outsideUrl}/direct`, `/redirect?to=${outsideUrl}/redirected`]) {
      await assert.rejects(
        page.evaluate((to) => fetch(to, { mode: 'no-cors' }), url),
        /Failed to fetch/,
      )
      await assert.rejects((await home()).goto(url), /BLOCKED_BY_CLIENT/)
    }
    const closed = (url: string) => new Promise<void>((done) => (new WebSocket(url).onclose = () => done()))
    await page.evaluate(closed, outsideUrl.replace('http', 'ws'))
    assert.deepEqual([...outsideSaw], [])

    assert.equal(await (await (await browser.newPage()).goto(outsideUrl))?.text(), 'outside')
  })

  it('hangs up when a script aborts, or the page closes', async () => {
    const page = await home()
    const controller = await page.evaluateHandle(() => new AbortController())
    for (const leave of [() => controller.evaluate((it) => it.abort()), () => page.close()]) {
      const start = () =>
        controller.evaluate(({ signal }) => void fetch('/wait', signal.aborted ? {} : { signal }))
      await Promise.all([once(waits, 'came'), start()])
      await Promise.all([once(waits, 'left'), leave()])
    }
    assert.equal(waits.listenerCount('left'), 0)
  })
})
