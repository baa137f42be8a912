// How much memory one large upload adds to a server: node dist/bench/upload.js [MiB, up to 4096]
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { request, type IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import Fastify from 'fastify'
import springMapping, { MultipartFile, PostMapping, RequestParam, RestController } from '../index.js'

const MIB = 2 ** 20

@RestController
class Uploads {
  @PostMapping('/')
  async upload(@RequestParam('file', MultipartFile) file: MultipartFile) {
    let read = 0
    for await (const chunk of file.getInputStream()) read += (chunk as Buffer).length
    return { read, rss: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }
  }
}

async function serve(): Promise<void> {
  const app = Fastify()
  await app.register(springMapping, {
    controllers: [Uploads],
    limits: { fileSize: 4096 * MIB, requestSize: 4097 * MIB },
  })
  process.on('disconnect', () => void app.close())
  process.send?.(await app.listen({ host: '127.0.0.1', port: 0 }))
}

function* body(mebibytes: number): Generator<string | Buffer> {
  const block = Buffer.alloc(MIB, 'upload')
  yield '--boundary\r\nContent-Disposition: form-data; name="file"; filename="large"\r\n\r\n'
  for (let sent = 0; sent < mebibytes; sent++) yield block
  yield '\r\n--boundary--\r\n'
}

async function send(url: string, mebibytes: number): Promise<{ rss: number; peak: number }> {
  const headers = { 'content-type': 'multipart/form-data; boundary=boundary' }
  const sending = request(url, { method: 'POST', headers, signal: AbortSignal.timeout(120_000) })
  const [[response]] = await Promise.all([
    once(sending, 'response'),
    pipeline(Readable.from(body(mebibytes)), sending),
  ])
  const answer = JSON.parse(await text(response as IncomingMessage)) as {
    read: number
    rss: number
    peak: number
  }
  if (answer.read !== mebibytes * MIB) throw new Error(`The server answered ${JSON.stringify(answer)}`)
  return answer
}

async function measure(mebibytes: number): Promise<void> {
  if (!Number.isInteger(mebibytes) || mebibytes < 1 || mebibytes > 4096)
    throw new RangeError('Give a size from 1 to 4096 MiB')
  const server = fork(new URL(import.meta.url), ['serve'])
  try {
    const [url] = (await once(server, 'message')) as [string]
    const { rss } = await send(url, 0)
    const { peak } = await send(url, mebibytes)
    const mb = (bytes: number) => `${Math.round(bytes / 1e6)} MB`
    console.log(
      `${mebibytes} MiB upload: ${mb(rss)} before, ${mb(peak)} at the peak, ${mb(peak - rss)} added`,
    )
  } finally {
    server.disconnect()
  }
}

await (process.argv[2] === 'serve' ? serve() : measure(Number(process.argv[2] ?? 1024)))
