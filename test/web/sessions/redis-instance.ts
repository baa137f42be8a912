import { RedisStore } from 'connect-redis'
import { createClient } from 'redis'
import { start } from '../../app.js'
import { controllers, SECRET } from './shop.js'

const client = await createClient({ url: process.env.REDIS_URL }).connect()
const store = new RedisStore({ client, prefix: process.argv[2] })
const app = await start({ controllers, session: { store, secret: SECRET } })
process.once('disconnect', () => void app.close().then(() => client.close()))
process.send?.(await app.listen({ host: '127.0.0.1', port: 0 }))
