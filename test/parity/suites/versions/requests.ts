import { differs, get, options, post, varying, type Requests } from '../../harness/requests.js'

export const PATHS = ['/pets', '/only', '/two', '/plain', '/rank', '/rank?p', '/class']
const preflight = { origin: 'http://a.example', 'access-control-request-method': 'GET' }

export default {
  choice: PATHS.flatMap((path) => [get(path), ...varying(path, 'x-version', '1.1', '1.2', '1.5', '2')]),
  spellings: varying(
    '/pets',
    'x-version',
    'v1.2',
    'version-1.2.0',
    '01.02',
    '1.2.0.0',
    '1.2+',
    '1.',
    'x',
    '',
    '1.3',
    '9',
    '99999999999',
    '-1.2',
  ),
  refusals: [
    post('/pets'),
    post('/pets', undefined, { 'x-version': 'x' }),
    post('/pets', undefined, { 'x-version': '9' }),
    ...varying('/only', 'x-version', '0.5', 'x'),
    post('/pets', undefined, { 'x-version': '1.2' }),
    options('/pets'),
    options('/pets', { 'x-version': '1.2' }),
    differs(
      options('/cors', preflight),
      200,
      'A browser sends no headers of its own with a preflight, so it needs no version',
    ),
    options('/cors', { ...preflight, 'x-version': '1.2' }),
    get('/cors', { origin: 'http://a.example' }),
    get('/cors', { origin: 'http://a.example', 'x-version': '2' }),
    get('/cors', { origin: 'http://a.example', 'x-version': '1.2' }),
  ],
} satisfies Requests
