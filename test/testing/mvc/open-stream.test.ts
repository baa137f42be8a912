import assert from 'node:assert/strict'
import { it } from 'node:test'
import { setImmediate } from 'node:timers/promises'
import { GetMapping, RestController, SseEmitter } from '../../../index.js'
import { asyncDispatch, content, get, request, standaloneSetup } from '../../../src/testing/index.js'

it('shows what an open stream has sent so far', async () => {
  const emitter = new SseEmitter(0)
  @RestController
  class Feed {
    @GetMapping('/feed') feed() {
      void emitter.send('first')
      return emitter
    }
  }
  const mvc = await standaloneSetup(Feed).build()
  const result = await mvc.perform(get('/feed')).andExpect(request().asyncStarted()).andReturn()
  assert.match(result.response.contentType ?? '', /^text\/event-stream/)
  assert.match(result.response.contentAsString, /^data: ?first\n\n$/)

  await emitter.send('second')
  await setImmediate()
  const soFar = result.response.contentAsString
  assert.match(soFar, /^data: ?first\n\ndata: ?second\n\n$/)

  emitter.complete()
  await mvc.perform(asyncDispatch(result)).andExpect(content().string(soFar))
})
