import { get, gets, post, session, type Requests } from '../../harness/requests.js'

const KEYS = [
  'page-size',
  'pageSize',
  'page_size',
  'colon',
  'space',
  'escaped%20key',
  'nested',
  'empty',
  'region',
]

export default {
  wiring: [get('/wiring')],
  properties: [get('/values'), get('/profiles'), ...gets('/property?key=shop.', ...KEYS)],
  'request scope': [get('/tally'), get('/tally'), get('/holder', { 'x-tenant': 'north' })],
  'session scope': [
    ...session('ada', get('/tally'), post('/basket/tea'), post('/basket/jam')),
    ...session('bob', post('/basket/oats')),
    ...session('ada', post('/basket/rye'), post('/leave'), post('/basket/salt')),
  ],
  uris: [
    ...gets('/uris', '', '/', '/a%20b?q=c%26d&page=1', '/a;v=1/b?flag', '/a?q=a+b'),
    post('/pets'),
    post('/pets?x=1'),
  ],
} satisfies Requests
