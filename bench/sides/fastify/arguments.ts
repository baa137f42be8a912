import type { FastifyInstance } from 'fastify'

interface Route {
  Params: { ownerId: number; petId: number }
  Querystring: { size: number }
  Headers: { 'x-tenant': number }
}

const int = { type: 'integer', minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }

const schema = {
  params: { type: 'object', properties: { ownerId: int, petId: int }, required: ['ownerId', 'petId'] },
  querystring: { type: 'object', properties: { size: int }, required: ['size'] },
  headers: { type: 'object', properties: { 'x-tenant': int }, required: ['x-tenant'] },
}

export default async function routes(app: FastifyInstance): Promise<void> {
  app.get<Route>('/owners/:ownerId/pets/:petId', { schema }, ({ params, query, headers }) => ({
    ownerId: params.ownerId,
    petId: params.petId,
    size: query.size,
    tenant: headers['x-tenant'],
  }))
}
