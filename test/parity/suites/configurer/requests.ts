import { differs, get, gets, head, options, post, type Requests } from '../../harness/requests.js'

const origin = { origin: 'https://app.example' }

export default {
  registries: [
    ...gets('/api/', 'code?v=ab', 'open'),
    get('/api/open', origin),
    options('/api/open', { ...origin, 'access-control-request-method': 'GET' }),
  ],
  'view controllers': [
    ...gets('/', 'old', 'old?a=1', 'moved', 'gone', 'home'),
    post('/gone'),
    post('/home'),
    differs(post('/old'), 405, 'Interceptors run only where a handler fits'),
  ],
  resources: [
    ...gets(
      '/assets/',
      'a.txt',
      'css/b%20c.txt',
      'live.txt',
      'missing.txt',
      'css',
      '',
      '../outside.txt',
      '%2e%2e/outside.txt',
    ),
    head('/assets/a.txt'),
    get('/assets/a.txt', { range: 'bytes=1-2' }),
    post('/assets/a.txt'),
  ],
} satisfies Requests
