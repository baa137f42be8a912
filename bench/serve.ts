// The measured process. It prints its port, and then its CPU time for each line that it reads.
import { executionAsyncResource } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import type { FastifyInstance } from 'fastify'

// An application has many kinds of emitter, which makes Node's constructor of them slower for every response. A
// side that happened to make only a few before its first request would gain 2% that no real server has.
for (let kind = 0; kind < 200; kind++) Reflect.construct(class extends EventEmitter {}, [])

// If V8 collects while no tick is queued, as in a side that waits for its turn, it may drop the shape of a tick.
// `nextTick` is then four times slower for good, in that side alone. A live tick keeps the shape.
process.nextTick(() => Object.assign(globalThis, { liveTick: executionAsyncResource() }))

const [file = '', argument] = process.argv.slice(2)
const side = (await import(pathToFileURL(file).href)) as {
  default(argument?: string): Promise<FastifyInstance>
}
const app = await side.default(argument)
console.log(new URL(await app.listen({ host: '127.0.0.1', port: 0 })).port)

for await (const _ of createInterface({ input: process.stdin })) {
  const { user, system } = process.cpuUsage()
  console.log(user + system)
}
process.exit()
