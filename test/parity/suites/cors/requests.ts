import {
  differs,
  get,
  head,
  options,
  post,
  put,
  request,
  varying,
  type Requests,
} from '../../harness/requests.js'

const A = 'http://a.example'
const B = 'http://b.example'
const ask = (url: string, method: string, origin = A, more = {}) =>
  options(url, { origin, 'access-control-request-method': method, ...more })
const sending = (names: string) => ({ 'access-control-request-headers': names })
const PATHS = [
  '/none',
  '/bare',
  '/any',
  '/fails',
  '/varies',
  '/twins',
  '/closed',
  '/list',
  '/class/inherits',
  '/class/adds',
  '/global/open',
  '/global/strict/get',
  '/global/strict/bare',
  '/global/patterns',
]

export default {
  actual: PATHS.flatMap((path) => [get(path), ...varying(path, 'origin', A, B)]),
  preflight: [
    ...PATHS,
    '/options',
    '/conditions',
    '/conditions?p',
    '/global/both',
    '/global/strict/both',
    '/global/strict/put',
  ].flatMap((path) => [ask(path, 'GET'), ask(path, 'PUT'), ask(path, 'POST', B)]),
  methods: [
    ...['HEAD', 'DELETE', 'OPTIONS', 'get', 'BREW'].flatMap((method) => [
      ask('/bare', method),
      ask('/any', method),
    ]),
    head('/bare', { origin: A }),
    put('/any', undefined, { origin: A }),
    put('/bare', undefined, { origin: A }),
    put('/global/open', undefined, { origin: A }),
    post('/global/open', undefined, { origin: A }),
    post('/global/both', undefined, { origin: A }),
    post('/global/strict/both', undefined, { origin: B }),
    request('DELETE', '/bare', { origin: A }),
    ask('/options', 'OPTIONS'),
    ...['/bare', '/options', '/global/open'].flatMap((path) => [options(path), options(path, { origin: A })]),
  ],
  headers: ['x-a', 'X-A, x-b', 'x-c', ''].flatMap((names) => [
    ask('/bare', 'GET', A, sending(names)),
    ask('/global/strict/put', 'PUT', A, sending(names)),
    ask('/global/strict/both', 'POST', A, sending(names)),
  ]),
  origins: [
    ...varying(
      '/patterns',
      'origin',
      'https://x.a.example',
      'https://x.y.a.example/',
      'https://a.example',
      'https://x.a.example:8',
      'https://x.a.example.b.example',
      'https://X.A.example',
      `${B}:81`,
      `${B}:83`,
      B,
      'http://c.example',
      'http://c.example:9',
      'null',
    ),
    ...varying(
      '/list',
      'origin',
      `${A}/`,
      'http://A.example',
      'http://localhost',
      'http://localhost:80',
      'https://localhost',
      'http://localhost:81',
      'null',
      '',
      'http://a.example:x',
    ),
    ...varying('/bare', 'origin', 'null', 'http://localhost'),
    get('/global/patterns', { origin: 'http://x.b.example' }),
    ask('/list', 'GET', 'http://localhost'),
    ask('/none', 'GET', 'http://localhost'),
    ask('/list', 'GET', A, { 'access-control-request-private-network': 'true' }),
    ask('/bare', 'GET', A, { 'access-control-request-private-network': 'true' }),
  ],
  rivals: [
    differs(ask('/twins', 'GET', B), 403, 'Where several mappings fit, one of them must allow the request'),
  ],
  unmapped: ['/nowhere', '/global/nowhere'].flatMap((path) => [get(path, { origin: A }), ask(path, 'GET')]),
  spellings: ['/global/strict;x/get', '/global/%73trict/get'].flatMap((path) => [
    get(path, { origin: B }),
    ask(path, 'GET', B),
  ]),
} satisfies Requests
