import assert from 'node:assert/strict'
import { once } from 'node:events'
import { test } from 'node:test'
import fc from 'fast-check'
import type { FastifyRequest } from 'fastify'
import {
  GetMapping,
  ModelAndView,
  PathVariable,
  PostMapping,
  Req,
  RequestMapping,
  RequestParam,
  RestController,
  RouteOptions,
} from '../../../index.js'
import { start } from '../../app.js'
import { listen } from '../../socket.js'

const hooked = new WeakSet<object>()
const intercepted = new WeakSet<object>()
const runs: { name: string; guarded: boolean }[] = []
const hook = { onRequest: async (request: FastifyRequest) => void hooked.add(request) }

function ran(name: string, request: FastifyRequest, needsHook = false) {
  runs.push({ name, guarded: intercepted.has(request) && (!needsHook || hooked.has(request)) })
  return name
}

@RestController
class Site {
  @GetMapping('/admin/users')
  @RouteOptions(hook)
  users(@Req request: FastifyRequest) {
    return ran('users', request, true)
  }

  @GetMapping('/admin/{page}')
  page(@PathVariable page: string, @Req request: FastifyRequest) {
    return page === 'login' ? page : ran('page', request)
  }

  @RequestMapping('/docs/{name}')
  doc(@PathVariable name: string, @Req request: FastifyRequest) {
    return name === 'secret' ? ran('doc', request) : name
  }

  @PostMapping({ path: '/docs/secret', params: 'erase' })
  @RouteOptions(hook)
  erase(@Req request: FastifyRequest) {
    return ran('erase', request, true)
  }

  @GetMapping('/files/{*path}')
  file(@PathVariable path: string, @Req request: FastifyRequest) {
    return /^\/+secret(\/|$)/.test(path) ? ran('file', request) : path
  }

  @RequestMapping('/go')
  go(@RequestParam to: string) {
    return new ModelAndView(`forward:${to}`)
  }
}

const TARGETS = ['admin/users', 'admin/stats', 'admin/login', 'docs/secret', 'docs/open', 'files/secret/a']
const escaped = (text: string, at: number) =>
  `${text.slice(0, at)}%${text.charCodeAt(at).toString(16)}${text.slice(at + 1)}`
const spelling = (text: string) =>
  fc.oneof(
    { weight: 8, arbitrary: fc.constant(text) },
    { weight: 4, arbitrary: fc.nat(text.length - 1).map((at) => escaped(text, at)) },
    { weight: 4, arbitrary: fc.constantFrom(';x', ';a=b;c', ';', ';.json').map((matrix) => text + matrix) },
    fc.constantFrom(
      `/${text}`,
      `./${text}`,
      `login/../${text}`,
      `;/${text}`,
      text.toUpperCase(),
      `${text}%3Bx`,
      `${text}%2F`,
    ),
  )
const spelled = (path: string) =>
  fc.tuple(...path.split('/').map(spelling)).map((segments) => `/${segments.join('/')}`)
const requests = fc.record({
  prefix: spelled('api'),
  path: fc.constantFrom(...TARGETS).chain(spelled),
  ending: fc.constantFrom('', '', '', '', '/', '.json', '.json/', '?a=/admin/login', '#/admin/login'),
  method: fc.constantFrom('GET', 'HEAD', 'POST'),
  form: fc.constantFrom('erase=1', 'other=1'),
  forwarded: fc.boolean(),
})

const SERVERS = {
  strict: {},
  lenient: { pathMatch: { trailingSlash: true, suffixPattern: true } },
  'with a loose router': {
    routerOptions: { ignoreDuplicateSlashes: true, ignoreTrailingSlash: true, caseSensitive: false },
  },
}

for (const [name, settings] of Object.entries<{ pathMatch?: object; routerOptions?: object }>(SERVERS)) {
  test(`no spelling of a URL gets round a guard: ${name}`, async (t) => {
    const interceptor = { preHandle: (request: FastifyRequest) => Boolean(intercepted.add(request)) }
    const include = ['/admin/**', '/docs/secret', '/files/secret/**']
    const app = await start(
      {
        controllers: [Site],
        prefix: '/api',
        pathMatch: settings.pathMatch,
        interceptors: [{ interceptor, include, exclude: '/admin/login' }],
      },
      { server: { routerOptions: settings.routerOptions ?? {}, forceCloseConnections: true } },
    )
    // Over a socket, since `inject` tidies URLs.
    const { send } = await listen(t, app)
    const reached = new Set<string>()
    await fc.assert(
      fc.asyncProperty(requests, async ({ prefix, path, ending, method, form, forwarded }) => {
        const url = prefix + (forwarded ? `/go?to=${encodeURIComponent(path + ending)}` : path + ending)
        const headers: Record<string, string> =
          method === 'POST' ? { 'content-type': 'application/x-www-form-urlencoded' } : {}
        const { body } = await send(`${method} ${url}`, headers, method === 'POST' ? form : undefined).answer
        await once(body.resume(), 'end')
        for (const run of runs.splice(0)) {
          assert.ok(run.guarded, `${method} ${url} reached ${run.name} unguarded`)
          reached.add(run.name).add(forwarded ? 'forwarded' : 'direct')
        }
      }),
      { numRuns: 1000 },
    )
    assert.deepEqual([...reached].sort(), ['direct', 'doc', 'erase', 'file', 'forwarded', 'page', 'users'])
  })
}
