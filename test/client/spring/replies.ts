import { gzipSync } from 'node:zlib'

export type Reply = [status: number, headers: Record<string, string | string[]>, body?: string | Buffer]

const LEO = '{"id":1,"name":"Leo"}'
const DATE = 'Tue, 02 Jan 2024 03:04:05 GMT'
const typed = (type: string, body: string | Buffer, status = 200): Reply => [
  status,
  { 'Content-Type': type },
  body,
]
const json = (body: string | Buffer, status = 200): Reply => typed('application/json', body, status)
const headed = (headers: Reply[1]): Reply => [200, headers]

const STATUSES = [
  200, 201, 202, 204, 299, 304, 400, 401, 402, 403, 404, 405, 406, 409, 410, 412, 413, 415, 418, 422, 429,
  499, 500, 501, 502, 503, 504, 505, 599,
]

/** What the server can answer, by group and name. A case names the groups that it is run on. */
export const REPLIES: Record<string, Record<string, Reply>> = {
  statuses: Object.fromEntries(STATUSES.map((status) => [`s${status}`, [status, {}]])),
  rare: Object.fromEntries(
    [407, 408, 411, 414, 416, 417, 421, 423, 424, 425, 426, 428, 431, 451, 506, 507, 508, 509, 510, 511].map(
      (status) => [`s${status}`, [status, {}]],
    ),
  ),
  redirects: Object.fromEntries(
    [301, 302, 303, 307, 308].map((status) => [`s${status}`, [status, { Location: '/replies/pet' }]]),
  ),
  errors: {
    missing: json('{"error":"no such pet"}', 404),
    problem: typed('application/problem+json', '{"title":"Taken","status":409,"detail":"d","id":7}', 409),
    lines: typed('text/plain', 'one\ntwo\r\nthree\tfour', 500),
    accented: typed('text/plain', 'café', 400),
    accentedLatin: typed('text/plain;charset=ISO-8859-1', Buffer.from('café', 'latin1'), 400),
    long: typed('text/plain', 'x'.repeat(1100), 502),
    odd: typed('text/plain', 'odd', 600),
  },
  bodies: {
    pet: json(LEO),
    extra: json('{"id":1,"name":"Leo","age":3}'),
    partial: json('{"id":1}'),
    nulls: json('{"id":1,"name":null}'),
    coerced: json('{"id":"1","name":"Leo"}'),
    mistyped: json('{"id":"one"}'),
    unicode: json('{"id":1,"name":"Léo"}'),
    pets: json(`[${LEO},{"id":2,"name":"Max"}]`),
    none: json('[]'),
    number: json('7'),
    quoted: json('"Leo"'),
    null: json('null'),
    broken: json('{"id":'),
    empty: json(''),
    noContent: [204, {}],
    vendor: typed('application/vnd.pet+json', LEO),
    asText: typed('text/plain', LEO),
    untyped: [200, {}, LEO],
    latinJson: typed('application/json;charset=ISO-8859-1', Buffer.from('{"id":1,"name":"Léo"}', 'latin1')),
    text: typed('text/plain', 'Léo'),
    latin: typed('text/plain;charset=ISO-8859-1', Buffer.from('Léo', 'latin1')),
    digits: typed('text/plain', '7'),
    html: typed('text/html', '<p>Leo</p>'),
    xml: typed('application/xml', '<pet><id>1</id><name>Leo</name></pet>'),
    gzip: [200, { 'Content-Type': 'application/json', 'Content-Encoding': 'gzip' }, gzipSync(LEO)],
  },
  doubtful: {
    trailing: json(`${LEO} x`),
    badType: typed('nonsense', LEO),
    nullId: json('{"id":null,"name":"Leo"}'),
  },
  streams: {
    ndjson: typed('application/x-ndjson', `${LEO}\n{"id":2,"name":"Max"}\n`),
    events: typed('text/event-stream', `data:${LEO}\n\n:hi\n\nid:2\ndata:{"id":2,"name":"Max"}\n\n`),
    textLines: typed('text/plain', 'a\n\nb\n'),
  },
  headers: {
    bare: headed({}),
    one: headed({ 'X-A': 'a' }),
    two: headed({ 'X-A': ['a', 'b'] }),
    commas: headed({ 'X-A': 'a, b' }),
    blank: headed({ 'X-A': '' }),
    seven: headed({ 'X-A': '7' }),
    padded: headed({ 'X-A': '007' }),
    dated: headed({ 'X-A': DATE, Expires: DATE, 'Last-Modified': DATE }),
    cached: headed({ 'Cache-Control': 'max-age=60', Location: '/pets/1' }),
    uncached: headed({ 'Cache-Control': 'no-store', Location: 'http://localhost/pets/1' }),
    download: headed({ 'Content-Disposition': 'attachment; filename="a.txt"' }),
    unquoted: headed({ 'Content-Disposition': 'attachment;filename=a.txt' }),
    jsonType: json('{}'),
    jsonUtf8: typed('application/json;charset=UTF-8', '{}'),
    textLower: typed('text/plain; charset=utf-8', 'abc'),
    problemType: typed('application/problem+json', '{}'),
  },
  cookies: {
    noCookie: headed({}),
    plain: headed({ 'Set-Cookie': 'id=1' }),
    full: headed({
      'Set-Cookie': 'id=1; Path=/a; Domain=localhost; Max-Age=60; Secure; HttpOnly; SameSite=Lax',
    }),
    removed: headed({ 'Set-Cookie': 'id=; Max-Age=0' }),
    twice: headed({ 'Set-Cookie': ['id=1', 'id=2'] }),
    other: headed({ 'Set-Cookie': ['ID=1', 'x=2'] }),
  },
}
