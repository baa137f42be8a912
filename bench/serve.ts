// The measured process. It loads one side alone, sends its port, then answers each message with its CPU time.
import Fastify from 'fastify'

const [side, scenario] = process.argv.slice(2)
const app = Fastify()
await app.register(import(`./sides/${side}/${scenario}.js`))
const origin = await app.listen({ host: '127.0.0.1', port: 0 })

process.on('disconnect', () => process.exit())
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send?.(user + system)
})
process.send?.(Number(new URL(origin).port))
