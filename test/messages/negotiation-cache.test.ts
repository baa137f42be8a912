import assert from 'node:assert/strict'
import { it } from 'node:test'
import { GetMapping, RestController } from '../../index.js'
import { start } from '../app.js'
import { countHeld } from '../garbage.js'

@RestController
class Pets {
  @GetMapping('/pets')
  async list() {
    return ['Rex']
  }
}

// As error trackers do. A longer stack reaches more of the request.
Error.stackTraceLimit = 50

for (const [accept, status] of [
  ['application/json;p=#', 200],
  ['image/x#', 406],
  ['x#;;=', 406],
  ['application/json;charset=x#', 406],
] as const) {
  it(`remembers what to do with ${accept}, and keeps none of the requests`, async (t) => {
    const requests: WeakRef<object>[] = []
    const app = await start(
      { controllers: [Pets] },
      {
        before: (app) =>
          app.addHook('onRequest', async (request) => void requests.push(new WeakRef(request))),
      },
    )
    t.after(() => app.close())
    for (let count = 0; count < 50; count++) {
      const answer = await app.inject({ url: '/pets', headers: { accept: accept.replace('#', `${count}`) } })
      assert.equal(answer.statusCode, status)
    }
    assert.equal(requests.length, 50)
    // The last ones may not have closed yet.
    assert.equal(await countHeld(requests.slice(0, 40)), 0)
  })
}
