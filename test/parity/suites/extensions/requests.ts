import {
  form,
  get,
  gets,
  json,
  post,
  put,
  text,
  typed,
  varying,
  withDifferences,
} from '../../harness/requests.js'

const FORM = 'application/x-www-form-urlencoded'
const csv = (body: string) => typed('text/csv', body)

export default withDifferences(
  {
    resolvers: [
      get('/tenant', { 'x-tenant': 'a', accept: 'text/plain' }),
      get('/tenant/param?t=b', { accept: 'text/plain' }),
    ],
    'return values': [get('/tea'), get('/tea/body')],
    converters: [
      ...['*/*', 'text/csv', 'text/*', 'application/json', 'image/png', '*/*;q=0.5'].map((accept) =>
        post('/point', csv('1,2'), { accept }),
      ),
      post('/point?as=csv', json('{"x":1,"y":2}')),
      post('/point?format=csv', csv('1,2')),
      post('/point', csv('1')),
      post('/point', csv('')),
      post('/point', text('1,2')),
    ],
    'request advice': [
      post('/shout', text('hi')),
      post('/shout', text('')),
      post('/shout'),
      post('/shout/json', json('{"a":"b"}')),
      post('/shout/json', json('true')),
    ],
    'response advice': [
      ...gets('/wrapped/', 'list', 'null', 'void', 'entity', 'empty', 'error'),
      ...varying('/wrapped/text?v=a', 'accept', 'text/plain'),
      ...varying('/wrapped/text?v=drop', 'accept', 'text/plain'),
      ...varying('/wrapped/list', 'accept', 'image/png'),
      ...varying('/wrapped/null', 'accept', 'image/png'),
    ],
    forms: [
      ...['a=1&b=x+y&a=%C3%A9', 'a&b=', '', 'a=%zz'].map((body) => post('/form', form(body))),
      post('/form?q=1', form('a=1')),
      put('/form', form('a=1')),
      post('/form', typed(`${FORM};charset=ISO-8859-1`, 'a=%E9')),
      post('/form', json('{"a":["1"]}')),
      post('/form', text('a=1')),
      ...[FORM, `${FORM};charset=ISO-8859-1`, '*/*;q=0.5'].map((accept) =>
        post('/form', form('a=1&b+c=%C3%A9%26*~!&a='), { accept }),
      ),
    ],
  },
  [
    [/^POST \/form .*a=%zz/, 400, 'A malformed form is a 400, not an IllegalStateException'],
    [/^PUT \/form/, 200, 'No filter has used up the form of a PUT'],
    [/^POST \/form .*"a=%E9"/, 200, 'A form is read in its declared charset'],
    [
      /^POST \/form .*"content-type":"(?:application\/json|text\/plain)"/,
      415,
      'A MultiValueMap is read only from a URL-encoded form',
    ],
    [
      /^POST \/form .*"accept"/,
      200,
      'A MultiValueMap is written as JSON or a URL-encoded form, never as multipart',
    ],
  ],
)
