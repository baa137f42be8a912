// Outside src/, since `scan` imports every module there, and this one starts a server.
import { buildApp } from './src/app.js'

const app = await buildApp()
const origin = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 8080) })
console.log(`The library is open at ${origin}. Stop it with Ctrl+C.`)

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void app.close())
