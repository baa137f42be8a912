// Fastify as its docs advise: schemas for input and output, and @fastify/accepts for negotiation.
import accepts from '@fastify/accepts'
import Fastify, { type FastifyInstance } from 'fastify'
import { FLAG_FIELDS, NUMBER_FIELDS, parseCar, pets, TEXT_FIELDS } from '../data.js'

const int = { type: 'integer', minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }
const object = (properties: Record<string, object>) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
})
const all = (names: string[], schema: object) => Object.fromEntries(names.map((name) => [name, schema]))

interface Arguments {
  Params: { ownerId: number; petId: number }
  Querystring: { size: number }
  Headers: { 'x-tenant': number }
}

export default async function build(): Promise<FastifyInstance> {
  const app = Fastify()
  app.get('/host', () => ({ message: 'host' }))
  app.get('/hello', () => ({ message: 'hello' }))

  const schema = {
    params: object({ ownerId: int, petId: int }),
    querystring: object({ size: int }),
    headers: object({ 'x-tenant': int }),
  }
  app.get<Arguments>('/owners/:ownerId/pets/:petId', { schema }, ({ params, query, headers }) => ({
    ownerId: params.ownerId,
    petId: params.petId,
    size: query.size,
    tenant: headers['x-tenant'],
  }))

  await app.register(async (scope) => {
    await scope.register(accepts)
    const querystring = object({ view: { enum: ['full', 'short'] } })
    scope.get<{ Querystring: { view: string } }>('/report', { schema: { querystring } }, (request, reply) => {
      const { view } = request.query
      const type = request.type(view === 'full' ? ['application/json', 'text/csv'] : ['application/json'])
      if (!type) return reply.code(406).send()
      return type === 'text/csv' ? reply.type(type).send('view\nfull') : { view }
    })
  })

  app.get<{ Params: { car: string } }>(
    '/cars/:car',
    (request, reply) => parseCar(request.params.car) ?? reply.code(400).send(),
  )

  const fields = {
    ...all(TEXT_FIELDS, { type: 'string', minLength: 1, maxLength: 50 }),
    ...all(NUMBER_FIELDS, { type: 'integer', minimum: 0, maximum: 1000 }),
    ...all(FLAG_FIELDS, { type: 'boolean' }),
  }
  const body = { ...object(fields), additionalProperties: false }
  app.post<{ Body: { name: string } }>('/customers', { schema: { body } }, (request) => ({
    saved: request.body.name,
  }))

  const pet = object({
    id: int,
    ...all(['name', 'species'], { type: 'string' }),
    weight: { type: 'number' },
    vaccinated: { type: 'boolean' },
  })
  app.get('/pets', { schema: { response: { 200: { type: 'array', items: pet } } } }, () => pets)
  return app
}
