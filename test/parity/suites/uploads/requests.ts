import { END, field, file, MULTIPART, part } from '../../../web/multipart/parts.js'
import {
  bytes,
  differs,
  form,
  get,
  json,
  post,
  put,
  del,
  request,
  text,
  typed,
  withDifferences,
} from '../../harness/requests.js'

const body = (...parts: string[]) => typed(MULTIPART, parts.join('') + END)
const latin1 = (...parts: string[]) => bytes(MULTIPART, Buffer.from(parts.join('') + END, 'latin1'))
const JSON_TYPE = 'application/json'
const PET = '{"name":"Rex","age":3}'
const MALFORMED = "A malformed or cut-off upload is the client's fault"
const one = file('f', 'one')
const sized = (size: number) => file('f', 'x'.repeat(size))

const presence = [
  body(one),
  body(one, file('f', 'two', 'b.png', 'image/png')),
  body(file('g', 'other')),
  body(field('f', 'text')),
  body(file('f', '', '', 'application/octet-stream')),
  body(),
  form('f=1'),
  undefined,
]
const contents = [
  field('f', PET, JSON_TYPE),
  file('f', PET, 'blob', JSON_TYPE),
  field('f', PET),
  field('f', '{', JSON_TYPE),
  field('f', '', JSON_TYPE),
  field('f', 'null', JSON_TYPE),
  field('f', '[1,2]', JSON_TYPE),
  field('f', '7', JSON_TYPE),
  field('f', '7'),
  field('f', 'é'),
  field('f', ''),
  field('g', '1'),
  file('f', 'é'),
  field('f', PET, 'nonsense'),
]

export default withDifferences(
  {
    files: [
      '/file',
      '/optional',
      '/bare',
      '/list',
      '/optional-list',
      '/map',
      '/part/file',
      '/part/list',
    ].flatMap((url) => presence.map((content) => post(url, content))),
    names: [
      ...['../../x.txt', 'C:\\dir\\x.txt', 'é 猫.txt', 'a%22b.txt', 'a\\"b.txt', 'a;b.txt'].map((name) =>
        post('/file', body(file('f', 'x', name))),
      ),
      post('/file', body(part(`form-data; name="f"; filename*=UTF-8''%C3%A9.txt`, 'x', 'text/plain'))),
      post('/file', body(part('FORM-DATA; NAME=f; FILENAME=a.txt', 'x', 'text/plain'))),
      post('/file', body(part('form-data; name="f"; filename="a.txt"', 'x'))),
      post('/file', body(file('f', 'x', 'a.txt', 'Text/CSV; charset=ISO-8859-1'))),
      post('/file', body(file('f', 'a\r\n--cu\r\nb'))),
    ],
    fields: [
      post('/both', body(field('n', '1'), one)),
      post('/both', body(one, field('n', '2'))),
      post('/both?n=3', body(one, field('n', '2'))),
      post('/both', body(one, field('n', 'x'))),
      post('/text', body(one)),
      post('/fields?a=0', body(field('a', '1'), one, field('b', 'é+%41'), field('a', ''))),
      differs(
        post('/fields', body(field('é', '1'), field('constructor', '2'), field('__proto__', '3'))),
        400,
        'A part may not be named after a member of Object.prototype',
      ),
      post(
        '/fields',
        body(
          field('a', '{ "x": 1.0 }', JSON_TYPE),
          field('b', '{', JSON_TYPE),
          field('c', 'x', 'application/octet-stream'),
        ),
      ),
      differs(
        post('/fields', latin1(field('a', 'é', 'text/plain; charset=ISO-8859-1'))),
        200,
        'A field is read in the charset that it declares',
      ),
      post('/fields', { ...latin1(field('a', 'é')), type: `${MULTIPART}; charset=ISO-8859-1` }),
      post('/fields', body(field('a', 'é', 'text/plain; charset=nope'))),
      post(
        '/fields',
        body(part('form-data', 'x'), field('', 'y'), part('attachment; name="c"', 'z'), field('a', '1')),
      ),
      put('/fields', body(field('a', '1'))),
      del('/fields', body(field('a', '1'))),
      request('GET', '/fields', {}, body(field('a', '1'))),
      put('/file', body(one)),
      post('/file', typed('Multipart/Form-Data; Boundary="cut"', `preamble\r\n${one}${END}epilogue`)),
      post('/file', typed('multipart/mixed; boundary=cut', one + END)),
    ],
    parts: [
      ...['pet', 'ints', 'int', 'text', 'bytes', 'optional'].flatMap((name) => [
        ...contents.map((content) => post(`/part/${name}`, body(content))),
        post(`/part/${name}`, json(PET)),
      ]),
      post('/part/text', latin1(field('f', 'é', 'text/plain; charset=ISO-8859-1'))),
      post('/part/pet', latin1(field('f', '{"name":"é","age":1}', `${JSON_TYPE}; charset=ISO-8859-1`))),
    ],
    conditions: ['/action', '/again/fixed'].flatMap((url) => [
      post(url, body(one, field('save', ''))),
      post(url, body(field('drop', ''), one)),
      post(url, body(one)),
      post(url, body(file('save', 'x'))),
      post(url, body(sized(1025), field('save', ''))),
    ]),
    malformed: [
      differs(post('/file', typed('multipart/form-data', one + END)), 400, MALFORMED),
      differs(post('/file', typed(MULTIPART, one)), 400, MALFORMED),
      differs(post('/file', typed(MULTIPART, one.slice(0, 30))), 400, MALFORMED),
      differs(post('/fields', typed(MULTIPART, field('a', '1'))), 400, MALFORMED),
      post('/fields', typed(MULTIPART, '')),
      post('/fields', typed(MULTIPART, 'no boundary in here')),
      post('/nothing', typed(MULTIPART, one)),
    ],
    limits: [
      post('/file', body(sized(1024))),
      post('/file', body(sized(1025))),
      post('/file', body(sized(1025)), { 'x-advice': '1' }),
      post('/count', body(field('a', 'x'.repeat(1025)))),
      post('/list', body(sized(1000).repeat(7))),
      post('/list', body(sized(1000).repeat(8))),
      post('/list', body(sized(1000).repeat(8)), { 'x-advice': '1' }),
      post('/nothing', body(sized(1025))),
      ...[50, 51].map((count) => post('/count', body(field('a', '1').repeat(count)))),
      post('/count', body(field('a', '1').repeat(51)), { 'x-advice': '1' }),
      ...[1000, 1001, 10_000, 10_001].map((count) => post('/count', form('a&'.repeat(count)))),
      post(`/count?${'a&'.repeat(999)}`, body(field('a', '1').repeat(2))),
      ...[50, 51].map((count) => get('/count', { accept: 'text/plain,'.repeat(count).slice(0, -1) })),
      post('/file', body(file('f', 'x', 'n'.repeat(600)))),
    ],
    stream: [
      post('/stream', text('abc')),
      post('/stream', json('{')),
      post('/stream', form('a=1')),
      put('/stream', typed('application/octet-stream', 'abc')),
      post('/stream', typed(undefined, 'abc')),
      post('/stream'),
      get('/stream'),
    ],
  },
  [
    [
      /^POST \/(file|list|part\/(?!optional)\w+)($| {"content-type":"application\/)/,
      400,
      "A request that is not multipart is the client's fault",
    ],
    [/^POST \/text /, 400, 'A file is not a text parameter, which is then missing'],
    [/^GET \/fields /, 200, 'The body of a GET holds no parameters'],
    [/no boundary in here/, 400, MALFORMED],
    [/^POST \/nothing /, 200, 'An upload stays unread when the handler takes no parameter'],
    [/filename=\\"nnnn/, 200, "A part's headers may be 16 KiB, where Tomcat allows 512 bytes"],
  ],
)
