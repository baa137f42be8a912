import assert from 'node:assert/strict'
import { afterEach, beforeEach, describe, it } from 'node:test'
import type { FastifyInstance } from 'fastify'
import {
  content,
  flash,
  get,
  model,
  post,
  redirectedUrl,
  status,
  view,
  webAppContextSetup,
  WebTestClient,
  type MockMvc,
} from 'fastify-spring-mapping/testing'
import { buildApp } from '../src/app.js'

describe('the library’s controllers', () => {
  let app: FastifyInstance
  let mvc: MockMvc

  const addBook = (year: string) =>
    post('/books/new').formFields({ title: 'Ivanhoe', author: 'Walter Scott', year, copies: 1 })

  beforeEach(async () => {
    app = await buildApp({ 'library.database': ':memory:' })
    mvc = await webAppContextSetup(app).build()
  })
  afterEach(() => app.close())

  it('renders a book in the visitor’s language', async () => {
    await mvc
      .perform(get('/books/{id}', 2).locale('de'))
      .andExpect(status().isOk())
      .andExpect(view().name('books/show'))
      .andExpect(content().string(/Katalog/))
  })

  it('shows the form again when a field is wrong', async () => {
    await mvc
      .perform(addBook('soon'))
      .andExpect(view().name('books/form'))
      .andExpect(model().attributeHasFieldErrorCode('bookForm', 'year', 'typeMismatch'))
  })

  it('redirects to a saved book with a notice', async () => {
    await mvc
      .perform(addBook('1819'))
      .andExpect(redirectedUrl('/books/27'))
      .andExpect(flash().attributeCount(1))
  })

  it('tells the feed of a return', async () => {
    const client = WebTestClient.bindTo(mvc).defaultHeader('Accept-Language', 'en').build()
    const feed = await client
      .get()
      .uri('/feed')
      .exchange()
      .expectHeader()
      .contentTypeCompatibleWith('text/event-stream')
      .returnResult<{ text: string }>()
    await client.post().uri('/loans/{id}/return', 1).exchange().expectStatus().is3xxRedirection()
    const [activity] = await feed.responseBody.take(1)
    assert.match(activity?.text ?? '', /^Card L-\d+ returned/)
  })
})
