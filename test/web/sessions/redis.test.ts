import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import { createClient } from 'redis'
import { clientOf } from '../../socket.js'
import { DESCRIPTION, FIRST_STEP, LOGIN } from './shop.js'

const url = process.env.REDIS_URL

test(
  'two processes share sessions and flash through Redis',
  { skip: !url && 'needs REDIS_URL', timeout: 60_000 },
  async (t) => {
    const prefix = `test:${randomUUID()}:`
    const client = await createClient({ url, socket: { reconnectStrategy: false } }).connect()
    t.after(() => client.close())
    async function launch(): Promise<string> {
      const child = fork(new URL('redis-instance.js', import.meta.url), [prefix])
      t.after(() => child.connected && child.disconnect())
      return String((await once(child, 'message'))[0])
    }
    const [one, two] = await Promise.all([launch(), launch()])
    let cookie = ''
    async function get(address: string): Promise<string | number> {
      const { origin } = new URL(address)
      const { send, close } = clientOf(origin)
      const { status, headers, body } = await send(`GET ${address.slice(origin.length)}`, { cookie }).answer
      cookie = headers['set-cookie']?.[0]?.split(';')[0] ?? cookie
      const content = await text(body).finally(close)
      return status < 300 ? content : status
    }

    await get(one + LOGIN)
    await get(`${two}/change`)
    assert.equal(await get(`${one}/user`), 'ada')
    await get(`${two}/wizard/start`)
    await get(one + FIRST_STEP)
    assert.equal(await get(`${two}/wizard/step`), DESCRIPTION)

    assert.equal(await get(`${one}/submit?quantity=x`), 302)
    assert.equal(await get(`${two}/form`), 'true,x,NotBlank')
    assert.equal(await get(`${one}/form`), 'blank')

    const [key = '', ...others] = await client.keys(`${prefix}*`)
    assert.deepEqual(others, [])
    assert.ok((await client.ttl(key)) > 1700 && (await client.ttl(key)) <= 1860)
    await get(`${two}/end`)
    assert.equal(await get(`${one}/user`), 'nobody')
    assert.deepEqual(await client.keys(`${prefix}*`), [])
  },
)
