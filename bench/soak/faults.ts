import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { FastifyInstance } from 'fastify'

type Plant = (app: FastifyInstance, uploads: string) => void

function everyHundredth(app: FastifyInstance, act: (count: number) => unknown): void {
  let count = 0
  app.addHook('onRequest', (_request, _reply, done) => {
    if (++count % 100 === 0) act(count)
    done()
  })
}

const hoard: unknown[] = []

/** One fault for each check, under the check's name. `--plant` adds it to show that the check can fail. */
export const FAULTS = {
  heap: (app) => everyHundredth(app, (count) => hoard.push(Array.from({ length: 100_000 }, () => count))),
  files: (app, uploads) => everyHundredth(app, (count) => writeFileSync(join(uploads, `${count}.tmp`), '')),
  timers: (app) => everyHundredth(app, () => setTimeout(() => {}, 3_600_000).unref()),
  listeners: (app) => everyHundredth(app, () => app.server.setMaxListeners(0).on('close', () => {})),
  rejections: (app) => everyHundredth(app, () => Promise.reject(new Error('planted'))),
  answers(app) {
    let previous: string | string[] | undefined
    app.addHook('onRequest', ({ headers }, _reply, done) => {
      const own = headers['x-token']
      if (Math.random() < 0.01) headers['x-token'] = previous ?? own
      previous = own
      done()
    })
  },
  close: (app) => void app.addHook('preClose', async () => app.server.closeAllConnections()),
} satisfies Record<string, Plant>

export type CheckName = keyof typeof FAULTS
