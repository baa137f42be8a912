// Prints the milliseconds of one start-up in a fresh process: `import`, or `plugin` or `fastify` and a number of routes.
import Fastify from 'fastify'

const [kind, routes] = process.argv.slice(2)
// Fastify loads much of itself on first use.
await Fastify().ready()
let began = performance.now()
const { springMapping } = await import('fastify-spring-mapping')
if (kind !== 'import') {
  const { controllers, plainRoutes } = await import('./sides/many.js')
  began = performance.now()
  const app = Fastify()
  if (kind === 'plugin') await app.register(springMapping, { controllers: controllers(Number(routes)) })
  else plainRoutes(app, Number(routes))
  await app.ready()
}
console.log(performance.now() - began)
