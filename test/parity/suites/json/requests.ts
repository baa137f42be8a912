import { bytes, get, json, post, varying, withDifferences, type Requests } from '../../harness/requests.js'

const bodies = (url: string, ...texts: string[]) => texts.map((text) => post(url, json(text)))
/** A body for each value, which are separated by `|`. */
const values = (url: string) => (name: string, texts: string) =>
  bodies(url, ...texts.split('|').map((text) => `{"${name}":${text}}`))
const scalar = values('/scalars')
const date = values('/dates')

const NAME = '{"name":"café"}'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.charCodeAt(0)).buffer)
const named = (...name: number[]) => [...Buffer.from('{"name":"'), ...name, ...Buffer.from('"}')]
const encoded = (charset: string, content: Uint8Array | number[]) =>
  post('/named', bytes(`application/json${charset && `;charset=${charset}`}`, content))
const nested = (depth: number) => `{"unknown":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`

const requests: Requests = {
  strings: scalar(
    'text',
    '""|" a "|1|1.50|1e3|-0|12345678901234567890|true|null|[]|["a"]|{}|"\\u00e9\\n\\""',
  ),
  integers: [
    ...scalar('count', '1|-0|1.9|-1.9|1e2|1e-2|2147483647|2147483648|2147483647.5|1e400|true|[1]|{}|01|+1'),
    ...scalar('count', '"1"|" 1 "|"+1"|"01"|"1.5"|"1e2"|"0x10"|"1 2"|""|" "|"null"|"x"|"2147483648"'),
    ...scalar('id', '9007199254740993|9223372036854775807|-9223372036854775808|9223372036854775808'),
    ...scalar('id', '"9223372036854775807"|1e18|1e19|12.5'),
    ...scalar('huge', '123456789012345678901234567890|"123456789012345678901234567890"|1e30|1.5'),
  ],
  doubles: scalar(
    'ratio',
    '1|1.5|1e400|9007199254740993|"1.5"|" 1.5 "|"NaN"|"Infinity"|"-INF"|"1,5"|"1d"|""|"x"|true|NaN|.5',
  ),
  booleans: scalar('flag', 'true|0|1|2|1.0|1.5|"true"|"True"|"TRUE"|"tRue"|" false "|"yes"|"1"|""|"null"|[]'),
  enums: scalar('size', '"SMALL"|"small"|" LARGE "|0|1|2|-1|1.0|"1"|"01"|""|" "|true|null'),
  uuids: scalar(
    'key',
    '"123E4567-E89B-12D3-A456-426614174000"|"1-2-3-4-5"|"Ej5FZ+ibEtOkVkJmFBdAAA=="|""|1|" 123e4567-e89b-12d3-a456-426614174000 "',
  ),
  bytes: scalar('data', '"aGk="|"aGk"|"a*k="|"-_-_"|""|[104,105]|[300]|1'),
  containers: [
    ...scalar('list', '[]|[1,"2",null,3.5]|1|"1,2"|""|{}|[[1]]|["x"]'),
    ...scalar('set', '["a","a"]|[1]|"a"'),
    ...scalar('map', '{"a":9223372036854775807,"b":null}|{"__proto__":1,"constructor":2}|[]|""|{"a":"x"}'),
    ...scalar('any', '{"a":[9223372036854775807,1.5,"1234567890123456789"]}|[1.50],"text":1.50'),
    ...bodies('/any', '{"id":9007199254740993,"list":[-9223372036854775808]}'),
  ],
  objects: [
    ...bodies(
      '/category',
      '{}',
      '{"rank":null,"children":null}',
      '{"name":"a","unknown":{"b":1},"Name":"c"}',
    ),
    ...bodies('/category', '{"parent":{"name":"p"},"children":[{"children":[{"rank":"1"}]},null]}'),
    ...bodies('/category', '{"name":"a","name":"b"}', '{"parent":""}', '{"parent":"x"}', '{"parent":[]}'),
    ...bodies('/category', '[]', '"x"', '1', 'null', ' ', '{} {}', '{}x', '{"name":"a",}', "{'name':'a'}"),
    ...bodies('/category', '{"name":"a","__proto__":{"rank":1}}', '{"constructor":{"prototype":{"rank":1}}}'),
    ...bodies('/category', '{"parent":{"\\u005f_proto__":{"name":"x"}}}', '{\r\n\t"name": "a"\r\n}\r\n'),
  ],
  annotations: [
    ...bodies('/account', '{}', '{"user_name":"a"}', '{"userName":"a"}', '{"login":"a"}'),
    ...bodies('/account', '{"secret":"s","id":1,"password":"p","summary":"x"}'),
    ...bodies('/account', '{"note":"","tags":[],"motto":"","visits":0,"level":0}'),
    ...bodies(
      '/account',
      '{"tags":["a"],"motto":" ","level":1,"balance":9223372036854775807,"size":"LARGE"}',
    ),
    ...bodies('/defaults', '{}', '{"rank":0,"name":"","note":""}', '{"rank":null,"name":null}'),
    ...bodies('/wrapped', '[{"login":"a"},{"password":"p"}]'),
    get('/order'),
  ],
  dates: [
    ...date(
      'date',
      '0|1700000000123|"1700000000123"|1.5|"2024-01-02"|"2024-01-02T03:04"|"2024-01-02T03:04:05"',
    ),
    ...date(
      'date',
      '"2024-01-02T03:04:05.678+02:00"|"2024-01-02T03:04:05+0200"|"2024-01-02 03:04:05"|""|true',
    ),
    ...date('date', '"Tue, 02 Jan 2024 03:04:05 GMT"|"2024-02-30"'),
    ...date('instant', '1700000000|1700000000.123456789|"1700000000"|"2024-01-02T03:04:05.120Z"|""'),
    ...date('instant', '"2024-01-02T03:04:05+02:00"|"2024-01-02T03:04:05"|"2024-01-02"'),
    ...date(
      'day',
      '"2024-01-02"|" 2024-01-02 "|[2024,1,2]|19000|"2024-01-02T23:04:05"|"2024-01-02T23:04:05Z"',
    ),
    ...date('day', '"2024-02-30"|"2024-1-2"|""|[]'),
    ...date('time', '"03:04"|"03:04:05.120"|[3,4]|1'),
    ...date('local', '"2024-01-02T03:04"|"2024-01-02T03:04:05.120"|"2024-01-02T03:04:05Z"|[2024,1,2,3,4]'),
    ...date('local', '"2024-01-02T03:04:05+02:00"|"2024-01-02 03:04:05"|"2024-01-02"|1'),
    ...date('offset', '"2024-01-02T03:04+02:00"|"2024-01-02T03:04:05.120Z"|1700000000|"2024-01-02T03:04"'),
    ...date('zoned', '"2024-01-02T03:04+02:00"|1700000000'),
    ...date('duration', '"PT90M"|90|1.5'),
    ...date('month', '"2024-01"|[2024,1]'),
    ...date('british', '"02/01/2024"|"2024-01-02"|""'),
    ...date('days', '["02/01/2024"]'),
    ...date('stamp', '"2024-01-02 03:04"|0|"2024-01-02"'),
    ...date('eastern', '"2024-01-02 03:04"|0'),
    ...date('millis', '"2024-01-02T03:04:05Z"'),
    get('/times'),
  ],
  limits: [
    ...bodies('/named', nested(500), nested(501)),
    ...[1000, 1001].flatMap((length) => scalar('huge', `${'1'.repeat(length)}|"${'1'.repeat(length)}"`)),
    ...scalar('text', `"${'[1'.repeat(600)}\\\\"|0.${'1'.repeat(1001)}`),
  ],
  charsets: [
    ...['', 'UTF-8', 'utf8'].map((charset) => encoded(charset, Buffer.from(`\ufeff${NAME}`))),
    ...[NAME, `\ufeff${NAME}`].flatMap((text) => [
      ...['', 'UTF-8', 'UTF-16', 'UTF-16LE'].map((charset) => encoded(charset, utf16(text))),
      ...['', 'UTF-16', 'UTF-16BE'].map((charset) => encoded(charset, utf16(text).swap16())),
      encoded('', utf32(text)),
      encoded('UTF-32', utf32(text).swap32()),
    ]),
    encoded('UTF-16', Buffer.from(NAME)),
    encoded('ISO-8859-1', named(0xe9, 0x80)),
    encoded('"Windows-1252"', named(0xe9, 0x80)),
    encoded('GBK', named(0xd6, 0xd0)),
    encoded('Shift_JIS', named(0x93, 0xfa)),
    encoded('US-ASCII', Buffer.from(NAME)),
    encoded('', named(0xe9)),
    encoded('UTF-8', named(0xe9, 0x20, 0x20)),
    encoded('', named(0xef, 0xbf, 0xbd)),
    encoded('klingon', Buffer.from(NAME)),
    post('/named', bytes('Application/JSON; Charset=utf-8', Buffer.from(NAME))),
    post('/named', bytes('text/plain', Buffer.from(NAME))),
  ],
  'response charsets': [
    ...['UTF-16BE', 'UTF-16LE', 'UTF-16', 'UTF-32BE', 'ISO-8859-1', 'US-ASCII', 'GBK'].map((charset) =>
      post('/named', json(NAME), { accept: `application/json;charset=${charset}` }),
    ),
    ...varying(
      '/text',
      'accept',
      ...['UTF-16', 'UTF-16LE', 'UTF-32', 'US-ASCII', 'windows-1252', 'ISO-8859-15', 'GBK', 'Shift_JIS'].map(
        (charset) => `text/plain;charset=${charset}`,
      ),
    ),
  ],
}

export default withDifferences(requests, [
  [/"date\W+2024-02-30/, 400, 'A day that does not exist is refused, not rolled over'],
])
