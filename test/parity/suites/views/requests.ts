import { differs, get, gets, head, type Requests } from '../../harness/requests.js'

export default {
  'return values': [
    ...gets(
      '/v/',
      'name',
      'map-argument',
      'mav',
      'mav-empty',
      'view',
      'null',
      'void-response',
      'void-status',
    ),
    ...gets('/v/', 'status', 'map', 'object', 'list', 'attribute', 'number'),
    ...gets('/rest/', 'mav', 'view', 'text'),
    head('/v/name'),
    get('/v/name', { 'accept-language': 'de-CH' }),
  ],
  'default names': gets('/v/void', '', '/', '/a/b.html', '/a.b/c', '/a.b.c', '/a%20b', '/a;x=1', '/a?x=1.2'),
  'form objects': gets('/v/', 'form?name=Rex&age=3', 'form?age=x', 'strict?name=Rex', 'strict?age=x'),
  'exception handlers': gets('/v/', 'fail?how=sorry', 'fail?how=redirect:/x', 'illegal'),
  'attribute methods': gets(
    '/m/',
    '1/show',
    '1/show?age=4',
    '1/edit?name=Rex&age=2',
    '1/body',
    '1/away',
    'x/show',
  ),
  redirects: [
    ...gets('/r/to?url=', '/x', 'x', '../x', '', 'https://example.com/a?b=c', '/a%2520b'),
    ...gets('/r/variable/', '1?v=a', 'a%20b?v=a%2Fb%3Fc%23d', '1?v=%C3%A9~%0D%0A'),
    differs(
      get('/r/variable/1?v=a%26b%3Dc%2B'),
      302,
      'Every reserved character of a variable is escaped, so it is text in a query too',
    ),
    differs(get('/r/variable/1?v=..'), 400, 'A variable may not lead up the path'),
    differs(get('/r/to?url=/x/%7Bmissing%7D'), 500, 'The JSON of the error names no charset'),
    ...gets('/r/', 'override/1', 'kinds', 'object', 'mav', 'mav-status', 'status', 'unused'),
    ...gets('/r/view?how=', 'plain', 'status', 'http11', 'query', 'hidden'),
  ],
  forwards: gets('/r/', 'forward?q=2', 'forward-page', 'forward-status'),
} satisfies Requests
