import type { FastifyInstance } from 'fastify'

/** Prints what the app answers, for the test outside to compare. */
export async function ask(app: FastifyInstance): Promise<void> {
  const responses = [
    await app.inject('/pets/7?tag=old'),
    await app.inject('/pets/seven?tag=old'),
    await app.inject('/pets/7'),
    await app.inject({ method: 'POST', url: '/pets', payload: { name: 'Rex' } }),
  ]
  const answers = responses.map(({ statusCode, body }) =>
    statusCode < 400 ? `${statusCode} ${body}` : statusCode,
  )
  console.log(JSON.stringify(answers))
}
