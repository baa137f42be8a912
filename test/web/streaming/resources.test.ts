import assert from 'node:assert/strict'
import { text } from 'node:stream/consumers'
import { it } from 'node:test'
import { ByteArrayResource, FileSystemResource } from '../../../index.js'
import { serve } from './server.js'

const DIGITS = Buffer.from('0123456789')

it('sends several ranges with their exact length, up to the limit', async (t) => {
  const { send } = await serve(t, () => new ByteArrayResource(DIGITS), { async: { maxRanges: 2 } })
  const { status, headers, body } = await send('GET', { accept: 'text/plain', range: 'bytes=0-1,-2' }).answer
  const boundary = headers['content-type']?.replace('multipart/byteranges; boundary=', '')
  const part = (range: string) =>
    `\r\n--${boundary}\r\nContent-Type: text/plain\r\nContent-Range: bytes ${range}/10\r\n\r\n`
  const expected = `${part('0-1')}01${part('8-9')}89\r\n--${boundary}--`
  assert.deepEqual(
    [status, await text(body), headers['content-length']],
    [206, expected, String(expected.length)],
  )
  assert.equal((await send('GET', { range: 'bytes=0-0,2-2,4-4' }).answer).status, 416)
})

it('tells its length to HEAD, and sends an empty resource', async (t) => {
  let bytes = DIGITS
  const { app } = await serve(t, () => new ByteArrayResource(bytes))
  assert.equal((await app.inject({ method: 'HEAD', url: '/' })).headers['content-length'], '10')
  bytes = Buffer.alloc(0)
  const { statusCode, headers, body } = await app.inject('/')
  assert.deepEqual([statusCode, headers['content-length'], body], [200, '0', ''])
})

it('fails for a folder, and for a resource shorter than it said', async (t) => {
  class Shrunk extends ByteArrayResource {
    override contentLength = async () => 20
  }
  const folder = await serve(t, () => new FileSystemResource(new URL('.', import.meta.url)))
  assert.equal((await folder.app.inject('/')).statusCode, 500)
  await assert.rejects((await serve(t, () => new Shrunk(DIGITS))).app.inject('/'))
})
