// The measured process. It prints its port, and then its CPU time for each line that it reads.
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import type { FastifyInstance } from 'fastify'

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
