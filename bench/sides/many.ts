// The same five routes for each of many resources, as mappings or as plain Fastify routes.
import Fastify, { type FastifyInstance } from 'fastify'
import springMapping, {
  Args,
  int,
  PathVariable,
  RequestMapping,
  RestController,
} from 'fastify-spring-mapping'

const ROUTES = [
  ['GET', '/{id}'],
  ['PUT', '/{id}'],
  ['DELETE', '/{id}'],
  ['GET', '/{id}/items'],
  // Overlaps the one above, so that start-up has contests to analyse.
  ['GET', '/latest/{id}'],
] as const

function controllers(mappings: number): object[] {
  return Array.from({ length: mappings / ROUTES.length }, (_, resource) => {
    class Resource {}
    for (const [index, [method, path]] of ROUTES.entries()) {
      const descriptor = { value: (id: number) => ({ id }) }
      Object.defineProperty(Resource.prototype, `handle${index}`, descriptor)
      RequestMapping({ method, path: `/r${resource}${path}` })(
        Resource.prototype,
        `handle${index}`,
        descriptor,
      )
      Args(PathVariable('id', int))(Resource.prototype, `handle${index}`, descriptor)
    }
    RestController(Resource)
    return Resource
  })
}

/** Without schemas, whose compilation would flatter the plugin. */
export function plainRoutes(routes: number): FastifyInstance {
  const app = Fastify()
  for (let resource = 0; resource < routes / ROUTES.length; resource++) {
    for (const [method, path] of ROUTES) {
      app.route<{ Params: { id: string } }>({
        method,
        url: `/r${resource}${path.replace('{id}', ':id')}`,
        handler: ({ params }) => ({ id: Number(params.id) }),
      })
    }
  }
  return app
}

export default async function build(mappings = '50'): Promise<FastifyInstance> {
  const app = Fastify()
  await app.register(springMapping, { controllers: controllers(Number(mappings)) })
  return app
}
