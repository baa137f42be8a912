import { describe, it } from 'node:test'
import {
  content,
  get,
  MockCookie,
  post,
  standaloneSetup,
  type RequestPostProcessor,
} from '../../../src/testing/index.js'
import { Api } from './shop.js'

const mvc = await standaloneSetup(Api).build()

describe('a request post-processor', () => {
  it('reads and replaces a parameter, however it was given', async () => {
    const doubled: RequestPostProcessor = (request) =>
      request.setParameter('q', request.getParameter('q')!.repeat(2), 'end')
    for (const method of ['param', 'queryParam', 'formField'] as const)
      await mvc
        .perform(post('/params')[method]('q', 'a', 'b').with(doubled))
        .andExpect(content().string('aa|end'))
  })

  it('replaces the cookies', async () => {
    const request = get('/taste').cookie('flavour', 'mint').locale('de')
    await mvc
      .perform(request.with((built) => built.setCookies(new MockCookie('flavour', 'lime'))))
      .andExpect(content().string('lime de'))
  })
})
