import assert from 'node:assert/strict'
import { after, afterEach, before, beforeEach, describe, it } from 'node:test'
import type { FastifyInstance } from 'fastify'
import type { Browser, Page } from 'playwright-core'
import { buildApp } from '../src/app.js'
import { launchChromium } from './browser.js'

describe('the library in a browser', () => {
  let browser: Browser
  let app: FastifyInstance
  let baseURL: string
  let page: Page
  let scriptErrors: Error[]

  /** A visitor with cookies of their own. */
  async function visit(path: string, locale = 'en-GB') {
    const visitor = await browser.newPage({ baseURL, locale, viewport: { width: 1200, height: 760 } })
    visitor.on('pageerror', (error) => scriptErrors.push(error))
    await visitor.goto(path)
    return visitor
  }

  /** Presses a button or follows a link, and waits for the next page. */
  async function press(name: string, on = page) {
    const target = on
      .getByRole('button', { name, exact: true })
      .or(on.getByRole('link', { name, exact: true }))
    await Promise.all([on.waitForEvent('load'), target.first().click()])
  }

  async function submit(fields: Record<string, string>, button: string) {
    for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value)
    await press(button)
  }

  async function lend(bookId: number, card: string) {
    await page.goto(`/books/${bookId}`)
    await submit({ 'Card number': card }, 'Lend')
  }

  async function upload(buffer: Buffer) {
    await page.getByLabel('Cover').setInputFiles({ name: 'cover.png', mimeType: 'image/png', buffer })
    await press('Upload')
  }

  const texts = (selector: string, on = page) => on.locator(selector).allInnerTexts()
  const titles = () => texts('.shelf b')

  before(async () => {
    browser = await launchChromium()
  })
  after(() => browser.close())

  beforeEach(async () => {
    scriptErrors = []
    app = await buildApp({ 'library.database': ':memory:' })
    baseURL = await app.listen({ host: '127.0.0.1', port: 0 })
    page = await visit('/')
  })
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close()
    await app.close()
    assert.deepEqual(scriptErrors, [])
  })

  it('searches, and keeps the search and its order from page to page', async () => {
    assert.equal(page.url(), `${baseURL}/books`)
    assert.deepEqual(await texts('.pager span'), ['Page 1 of 3'])

    await submit({ 'Title or author': 'bronte' }, 'Search')
    assert.deepEqual(await titles(), ['Jane Eyre', 'Wuthering Heights'])

    await page.getByLabel('Sort by').selectOption('year')
    await submit({ 'Title or author': 'l' }, 'Search')
    assert.equal((await titles())[0], 'Don Quijote')
    await press('Next')
    assert.deepEqual(await texts('.pager span'), ['Page 2 of 2'])
    assert.equal((await titles()).at(-1), 'Die Verwandlung')

    await submit({ 'Title or author': '%"<' }, 'Search')
    assert.deepEqual(await texts('.heading span'), ['No books'])
    assert.equal(await page.getByRole('searchbox').inputValue(), '%"<')
  })

  it('shows a form’s errors with what was typed, and then a flash message once', async () => {
    await press('Add a book')
    await submit({ Author: 'Jules Verne', Year: 'soon', Copies: '0' }, 'Save')
    assert.deepEqual(await texts('.error'), ['Fill this in.', 'Enter a whole number.', 'Must be at least 1.'])
    assert.equal(await page.getByLabel('Year').inputValue(), 'soon')
    assert.equal(await page.getByLabel('Author').inputValue(), 'Jules Verne')

    await submit({ Title: ' <i>Le Tour du monde</i> ', Year: '1872', Copies: '2' }, 'Save')
    assert.equal(page.url(), `${baseURL}/books/27`)
    assert.deepEqual(await texts('.flash'), ['“<i>Le Tour du monde</i>” is saved.'])
    await page.reload()
    assert.deepEqual(await texts('.flash'), [])
  })

  it('edits a book, but not below the copies on loan', async () => {
    await lend(1, 'L-1005')
    await press('Edit')
    await submit({ Copies: '1' }, 'Save')
    assert.deepEqual(await texts('.error'), ['Cannot be fewer than the copies on loan (2).'])
    await submit({ Copies: '5' }, 'Save')
    assert.deepEqual(await texts('.badge'), ['3 of 5 in'])
  })

  it('issues each card once', async () => {
    await page.goto('/members/new')
    await page.getByLabel('Role').selectOption('Teacher')
    await submit({ 'Card number': '7' }, 'Save')
    assert.deepEqual(await texts('.error'), ['Write L- and four digits.'])
    await submit({ 'Card number': 'L-1001' }, 'Save')
    assert.deepEqual(await texts('.error'), ['This card is already issued.'])
    await submit({ 'Card number': 'L-2000' }, 'Save')
    await press('L-2000')
    assert.deepEqual(await texts('.heading span'), ['Teacher', 'Books out: 0 of 10'])
  })

  it('says why it refuses a loan or a return', async () => {
    await lend(2, 'L-9999')
    assert.deepEqual(await texts('.error'), ['No member has this card.'])
    await lend(2, 'L-1003')
    assert.deepEqual(await texts('.error'), ['This card has reached its limit.'])
    await lend(14, 'L-1005')
    assert.deepEqual(await texts('.error'), ['Every copy is lent.'])

    await press('Return', await visit('/books/14'))
    await press('Return')
    assert.deepEqual(await texts('.flash'), ['This book was already returned.'])
  })

  it('takes a cover, and refuses what is no image or too large', async () => {
    await page.goto('/books/4')
    await upload(Buffer.from('plain text'))
    assert.deepEqual(await texts('.flash'), ['Choose a PNG or JPEG image.'])
    await upload(Buffer.alloc(3 * 1024 * 1024))
    assert.deepEqual(await texts('.flash'), ['That file is larger than 1 MiB.'])

    await upload(await page.screenshot({ clip: { x: 0, y: 0, width: 120, height: 180 } }))
    assert.deepEqual(await texts('.flash'), ['The cover is saved.'])
    assert.equal(
      await page.locator('img.cover').evaluate((image: HTMLImageElement) => image.naturalWidth),
      120,
    )
  })

  it('starts in the browser’s language, and remembers a switch', async () => {
    assert.deepEqual(await texts('h1', await visit('/', 'de-DE')), ['Katalog'])

    await page.goto('/books?q=austen')
    await press('Deutsch')
    assert.deepEqual(await texts('.heading span'), ['3 Bücher'])
    await press('Buch aufnehmen')
    await submit({ Titel: 'Odyssee', Autor: 'Homer', Jahr: '1' }, 'Speichern')
    assert.deepEqual(await texts('.error'), ['Muss mindestens 1450 sein.'])
  })

  it('keeps each visitor’s recently viewed books apart', async () => {
    for (const path of ['/books/2', '/books/7', '/books']) await page.goto(path)
    assert.deepEqual(await texts('#recent li'), ['Moby-Dick', 'Emma'])
    assert.deepEqual(await texts('#recent li', await visit('/books')), [])
  })

  it('has a page for a book that is not there', async () => {
    assert.equal((await page.goto('/books/999'))?.status(), 404)
    assert.deepEqual(await texts('h1'), ['Not on our shelves'])
  })

  it('refuses a form from another site', async () => {
    const headers = { 'sec-fetch-site': 'cross-site' }
    assert.equal((await app.inject({ method: 'POST', url: '/loans/1/return', headers })).statusCode, 403)
  })

  it('tells other visitors of loans as they happen, each in their language', async () => {
    const german = await visit('/', 'de-DE')
    await german.locator('#feed.live').waitFor()

    await page.goto('/books/14')
    await press('Return')
    await lend(4, 'L-1002')
    await lend(8, 'L-1004')
    await german.locator('#feed li').nth(2).waitFor()
    assert.match((await texts('#feed li', german))[0] ?? '', /^Ausweis L-1004 hat „Bleak House“ entliehen/)

    await page.goto('/books')
    await page.locator('#feed li').nth(2).waitFor()
    assert.match((await texts('#feed li'))[2] ?? '', /^Card L-1001 returned “Dracula”/)
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })
  })
})
