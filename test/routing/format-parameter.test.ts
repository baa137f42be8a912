import { test } from 'node:test'
import { GetMapping, RestController } from '../../index.js'
import { assertAnswers, start } from '../app.js'

void test('the format parameter chooses between mappings by what they produce', async () => {
  @RestController
  class Reports {
    @GetMapping({ path: '/report', produces: 'text/csv' }) csv() {
      return 'csv'
    }
    @GetMapping({ path: '/report', produces: 'text/plain' }) text() {
      return 'text'
    }
  }
  const contentNegotiation = { favorParameter: true, mediaTypes: { csv: 'text/csv', txt: 'text/plain' } }
  await assertAnswers(await start({ controllers: [Reports], contentNegotiation }), [
    ['GET /report?format=csv', 'csv', { headers: { accept: 'text/plain' } }],
    ['GET /report?format=txt', 'text'],
    ['GET /report?format=json', 406],
  ])
})
