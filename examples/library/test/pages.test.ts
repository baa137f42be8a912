import assert from 'node:assert/strict'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, afterEach, before, beforeEach, describe, it } from 'node:test'
import type { FastifyInstance } from 'fastify'
import { connectPage, sharedHttpSession, webAppContextSetup } from 'fastify-spring-mapping/testing'
import type { Browser, Page } from 'playwright-core'
import { buildApp } from '../src/app.js'
import { launchOffline } from './offline-browser.js'

describe('the library’s pages, without a server', () => {
  let browser: Browser
  let app: FastifyInstance
  let page: Page

  async function visitor() {
    const opened = await browser.newPage({ baseURL: 'http://localhost', locale: 'en-GB' })
    await connectPage(opened, app)
    return opened
  }

  const press = (name: string) =>
    Promise.all([page.waitForEvent('load'), page.getByRole('button', { name, exact: true }).click()])
  const texts = (selector: string, on = page) => on.locator(selector).allInnerTexts()

  before(async () => {
    browser = await launchOffline()
  })
  after(() => browser.close())

  beforeEach(async () => {
    app = await buildApp({ 'library.database': ':memory:' })
    page = await visitor()
  })
  afterEach(async () => {
    assert.equal(app.server.listening, false)
    for (const context of browser.contexts()) await context.close()
    await app.close()
  })

  it('follows a redirect, and loads the page with its styles', async () => {
    const response = await page.goto('/')
    assert.equal(response?.status(), 200)
    assert.equal(page.url(), 'http://localhost/books')
    assert.deepEqual(await texts('.pager span'), ['Page 1 of 3'])
    assert.ok(await page.evaluate(() => document.styleSheets[0]?.cssRules.length))
  })

  it('submits a form, and shows the flash message after the redirect once', async () => {
    await page.goto('/books/new')
    const book = { Title: 'Voyage à la lune', Author: 'Jules Verne', Year: '1865', Copies: '2' }
    for (const [label, value] of Object.entries(book)) await page.getByLabel(label).fill(value)
    await press('Save')
    assert.equal(page.url(), 'http://localhost/books/27')
    assert.deepEqual(await texts('.flash'), ['“Voyage à la lune” is saved.'])
    await page.reload()
    assert.deepEqual(await texts('.flash'), [])
  })

  it('uploads a cover from memory and from disk', async (t) => {
    const folder = await mkdtemp(join(tmpdir(), 'covers-'))
    t.after(() => rm(folder, { recursive: true }))
    const path = join(folder, 'cover.png')
    await page.goto('/books/4')
    const buffer = await page.screenshot({ path, clip: { x: 0, y: 0, width: 120, height: 180 } })

    for (const [id, file] of [
      [4, { name: 'cover.png', mimeType: 'image/png', buffer }],
      [5, path],
    ] as const) {
      await page.goto(`/books/${id}`)
      await page.getByLabel('Cover').setInputFiles(file)
      await press('Upload')
      assert.deepEqual(await texts('.flash'), ['The cover is saved.'])
      const source = (await page.locator('img.cover').getAttribute('src')) ?? ''
      assert.deepEqual((await app.inject(source)).rawPayload, buffer)
    }

    await page
      .getByLabel('Cover')
      .setInputFiles({ name: 'big.png', mimeType: 'image/png', buffer: Buffer.alloc(3 << 20) })
    await press('Upload')
    assert.deepEqual(await texts('.flash'), ['That file is larger than 1 MiB.'])
  })

  it('keeps each visitor’s cookies apart', async () => {
    const other = await visitor()
    for (const path of ['/books/2', '/books/7', '/books']) await page.goto(path)
    await other.goto('/books')
    assert.deepEqual(await texts('#recent li'), ['Moby-Dick', 'Emma'])
    assert.deepEqual(await texts('#recent li', other), [])
  })

  it('goes through a MockMvc too', async () => {
    const through = await browser.newPage({ baseURL: 'http://library.test' })
    const mvc = await webAppContextSetup(app).apply(sharedHttpSession()).build()
    await connectPage(through, mvc, { hosts: ['library.test'] })
    for (const path of ['/books/2', '/']) await through.goto(path)
    assert.equal(through.url(), 'http://library.test/books')
    assert.deepEqual(await texts('#recent li', through), ['Emma'])
  })
})
