// The process under load. It answers the commands of `remote.ts`.
import { readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import v8 from 'node:v8'
import Fastify, { type FastifyRequest } from 'fastify'
import springMapping, { Component, type HandlerInterceptor } from '../../index.js'
import { Api, Caller, feed, open, Pages } from './controllers.js'
import { FAULTS, type CheckName } from './faults.js'

const [uploads = '', ...faults] = process.argv.slice(2)
const rejections: string[] = []
let unfinished = 0
let admitted: string[] | undefined

@Component
class Identify implements HandlerInterceptor {
  constructor(private readonly caller: Caller) {}

  preHandle(request: FastifyRequest) {
    this.caller.token = String(request.headers['x-token'])
    admitted?.push(this.caller.token)
    unfinished++
    return true
  }

  afterCompletion() {
    unfinished--
  }
}

/** Asks the heap, since `process.getActiveResourcesInfo()` leaves out timers that are unref'd. */
function countTimers(): number {
  const probe = setTimeout(() => {})
  clearTimeout(probe)
  const timers = v8.queryObjects(probe.constructor, { format: 'summary' })
  return timers.filter((timer) => timer.includes('_destroyed: false')).length
}

function countListeners(): number {
  const emitters: NodeJS.EventEmitter[] = [process, app.server, feed]
  const counts = emitters.flatMap((each) => each.eventNames().map((name) => each.listenerCount(name)))
  return counts.reduce((sum, count) => sum + count, 0)
}

const commands = {
  listen: async () => Number(new URL(await app.listen({ host: '127.0.0.1', port: 0 })).port),

  async heap() {
    for (let waits = 0; waits < 100 && unfinished + open.generators > 0; waits++) await sleep(50)
    for (let passes = 0; passes < 2; passes++) {
      await sleep(20)
      gc!()
    }
    const { heapUsed, external } = process.memoryUsage()
    return heapUsed + external
  },

  async leftovers() {
    // Node keeps its Date header for a second, on a timer.
    await sleep(1200)
    const listeners = countListeners() + open.generators + unfinished
    return { files: readdirSync(uploads).length, timers: countTimers(), listeners }
  },

  watch: () => void (admitted = []),

  async close() {
    const inFlight = unfinished
    await app.close()
    return { inFlight, admitted: admitted ?? [] }
  },

  rejections: () => rejections,
}
export type Commands = typeof commands

const app = Fastify()
for (const fault of faults) FAULTS[fault as CheckName](app, uploads)
await app.register(springMapping, {
  controllers: [Api, Pages],
  components: [Caller],
  interceptors: [Identify],
  multipart: { location: uploads, fileSizeThreshold: 1024 },
  // Small enough to fill during the warm-up of a short run.
  session: { maxSessions: 200 },
  async: { closeTimeout: 10_000 },
})

process.on('unhandledRejection', (reason) => rejections.length < 100 && rejections.push(String(reason)))
process.on('disconnect', () => process.exit())
process.on('message', async (name: keyof Commands) => process.send!({ result: await commands[name]() }))
process.send!({})
