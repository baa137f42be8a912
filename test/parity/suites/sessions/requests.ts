import { get, session, type Requests } from '../../harness/requests.js'

const visit = (name: string, ...urls: string[]) => session(name, ...urls.map((url) => get(url)))
const send = (to: string, note: string) => `/flash/send?to=${encodeURIComponent(to)}&note=${note}`
const LOGIN = '/set?name=user&value=ada'

export default {
  'no session until one is used': visit('none', '/none', '/peek', '/maybe', '/user', '/wizard/idle', '/peek'),
  starting: visit('start', '/new', '/new', '/peek', '/timeout', '/none'),
  'starting without a body': visit('entity', '/entity', '/new'),
  attributes: visit('attributes', LOGIN, '/user', '/maybe', '/names', '/set?name=user', '/user', '/names'),
  conversion: visit('conversion', '/set?name=count&value=4', '/count', '/set?name=count&value=x', '/count'),
  'an unknown id': [get('/new', { cookie: 'JSESSIONID=unknown' }), get('/maybe', { cookie: 'JSESSIONID=' })],
  'changing the id': visit('change', LOGIN, '/change', '/user', '/new'),
  invalidating: visit('end', LOGIN, '/end', '/peek', '/maybe', '/new', '/end-and-read', '/peek'),
  restarting: visit('restart', '/set?name=old&value=1', '/restart', '/names', '/user'),
  'an error': visit('error', '/fail', '/user'),
  'session attributes by name': visit('wizard', '/wizard/step', '/wizard/start', '/names', '/wizard/step?item=tea', '/wizard/step?quantity=2', '/wizard/fail', '/wizard/finish', '/names', '/wizard/step'),
  'session attributes and a body': visit('body', '/wizard/start', '/wizard/step?item=tea', '/wizard/replace', '/wizard/step'),
  'session attributes and a forward': visit('forward', '/wizard/forward', '/wizard/step?item=tea'),
  'session attributes by type': visit('typed', '/typed/step?item=tea', '/typed/step?quantity=3', '/typed/show', '/typed/finish', '/typed/show'),
  'flash is read once, by its target': visit('once', send('/flash/a', '1'), '/flash/b', '/flash/a', '/flash/a'),
  'flash and parameters': visit('params', send('/flash/a', '1'), send('/flash/a?x=1&y=a+b', '2'), '/flash/a?z=1&y=a%20b&x=1', send('/flash/a?x=1', '3'), '/flash/a?x=2', '/flash/a', '/flash/a?x=2&x=1'),
  'flash in order': visit('order', send('/flash/a', '1'), send('/flash/a', '2'), '/flash/a', '/flash/a'),
  'flash and spellings': visit('spellings', send('b', '1'), '/flash/b', send('/flash/a', '2'), '/flash/a/', send('/flash/a/', '3'), '/flash/a', '/flash/a/', send('/flash/a%20b', '4'), '/flash/a%20b', send('http://localhost/flash/b#top', '5'), '/flash/b'),
  'flash taken by a handler without a model': visit('taken', send('/none', '1'), '/none', '/flash/a'),
} satisfies Requests
