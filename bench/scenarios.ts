import { customer } from './data.js'

export interface Probe {
  path: string
  headers?: Record<string, string>
  /** Sent as JSON with POST. */
  body?: unknown
}

export interface Scenario {
  name: string
  title: string
  /** The most CPU per request that the plugin may take, over hand-written Fastify. */
  target: number
  /** The request that is measured. */
  request: Probe
  /** More requests that every side must answer alike. */
  others?: Probe[]
  /** Requests that every side must refuse with a 4xx, so that none is fast by checking less. */
  refused?: Probe[]
  /** True when only Fastify with and without the plugin can be compared. */
  fastifyOnly?: boolean
}

const tenant = { 'x-tenant': '12' }
const json = { accept: 'text/csv;q=0.5, application/json' }

export const scenarios: Scenario[] = [
  { name: 'plain', title: 'plain JSON', target: 1.05, request: { path: '/hello' } },
  {
    name: 'arguments',
    title: 'two path variables, a parameter and a header, converted',
    target: 1.05,
    request: { path: '/owners/42/pets/7?size=20', headers: tenant },
    refused: [
      { path: '/owners/x/pets/7?size=20', headers: tenant },
      { path: '/owners/42/pets/7.5?size=20', headers: tenant },
      { path: '/owners/42/pets/7?size=2147483648', headers: tenant },
      { path: '/owners/42/pets/7', headers: tenant },
      { path: '/owners/42/pets/7?size=20', headers: { 'x-tenant': 'x' } },
      { path: '/owners/42/pets/7?size=20' },
    ],
  },
  {
    name: 'siblings',
    title: 'siblings told apart by params and Accept',
    target: 1.1,
    request: { path: '/report?view=full', headers: json },
    others: [
      { path: '/report?view=short', headers: json },
      { path: '/report?view=full', headers: { accept: 'text/csv' } },
    ],
    refused: [
      { path: '/report', headers: json },
      { path: '/report?view=full', headers: { accept: 'image/png' } },
    ],
  },
  {
    name: 'matrix',
    title: 'matrix variables',
    target: 1.15,
    request: { path: '/cars/golf;color=red,green;year=2020' },
    others: [{ path: '/cars/e%20up;year=1;color=a%20b;color=c' }],
    refused: [{ path: '/cars/golf;color=red;year=x' }, { path: '/cars/golf;year=2020' }],
  },
  {
    name: 'body',
    title: 'a validated JSON body of 20 fields',
    target: 1.1,
    request: { path: '/customers', body: customer },
    refused: [{ name: '' }, { age: 1001 }, { score: 'x' }, { member: undefined }].map((fault) => ({
      path: '/customers',
      body: { ...customer, ...fault },
    })),
  },
  { name: 'list', title: 'a list of 100 typed objects out', target: 1, request: { path: '/pets' } },
  {
    name: 'host',
    title: "a host's own route, with and without the plugin",
    target: 1.02,
    request: { path: '/host' },
    fastifyOnly: true,
  },
]
