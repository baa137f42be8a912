// Prints the milliseconds of one start-up in a fresh process:
// `import fastify`, `import plugin`, or `plugin` or `fastify` and a number of routes.
const [kind, argument] = process.argv.slice(2)

async function time(task: () => PromiseLike<unknown>): Promise<number> {
  const began = performance.now()
  await task()
  return performance.now() - began
}

const fastifyImport = await time(() => import('fastify'))
const { fastify } = await import('fastify')
// Fastify loads much of itself on first use.
await fastify().ready()
const pluginImport = await time(() => import('fastify-spring-mapping'))

if (kind === 'import') console.log(argument === 'fastify' ? fastifyImport : pluginImport)
else {
  const { default: build, plainRoutes } = await import('./sides/many.js')
  const startUp = await time(async () => {
    const app = kind === 'plugin' ? await build(argument) : plainRoutes(Number(argument))
    await app.ready()
  })
  console.log(startUp)
}
