export interface Probe {
  path: string
  headers: Record<string, string>
}

/** Each side serves a scenario from `sides/<side>/<name>.ts`, whose default export is a Fastify plugin. */
export interface Scenario {
  name: string
  title: string
  /** The request that is measured. */
  request: Probe
  /** Requests that every side must refuse with 400, so that none is fast by checking less. */
  refused: Probe[]
}

/** The first is the baseline of every ratio. */
export const sides = ['fastify', 'spring-mapping']

const headers = { 'x-tenant': '12' }

export const scenarios: Scenario[] = [
  {
    name: 'arguments',
    title: 'two path variables, a parameter and a header, converted',
    request: { path: '/owners/42/pets/7?size=20', headers },
    refused: [
      { path: '/owners/x/pets/7?size=20', headers },
      { path: '/owners/42/pets/7.5?size=20', headers },
      { path: '/owners/42/pets/7?size=2147483648', headers },
      { path: '/owners/42/pets/7', headers },
      { path: '/owners/42/pets/7?size=20', headers: { 'x-tenant': 'x' } },
      { path: '/owners/42/pets/7?size=20', headers: {} },
    ],
  },
]
