import { get, gets, head, varying, withDifferences, type Requests } from '../../harness/requests.js'

const STREAMED = [
  'application/json',
  'text/event-stream',
  'application/x-ndjson',
  'application/jsonl',
  'text/plain',
]
const RANGES = [
  '2-4',
  '7-',
  '-3',
  '-30',
  '5-50',
  '0-9',
  '9-9',
  '10-',
  '4-2',
  '-0',
  'x',
  '',
  '0-8,1-9',
  '0-1,20-',
]

const requests = {
  results: [
    ...gets(
      '/deferred/',
      'value',
      'null',
      'entity',
      'error',
      'error-value',
      'callback',
      'fallback',
      'timeout',
    ),
    ...gets('/', 'callable', 'callable-error', 'task', 'task-late'),
  ],
  emitters: [
    ...gets(
      '/sse/',
      'events',
      'lines',
      'returns',
      'comment',
      'space',
      'twice',
      'empty',
      'error',
      'silent',
      'timeout',
    ),
    get('/sse/events', { accept: 'application/json' }),
    head('/sse/events'),
    ...gets(
      '/',
      'sse-entity',
      'emitter',
      'emitter-produces',
      'body',
      'body-produces',
      'body-error',
      'body-entity',
    ),
  ],
  iterables: [
    ...gets('/flux', '', '-empty', '-text', '-error', '-sse', '-ndjson', '-entity'),
    ...varying('/flux', 'accept', ...STREAMED),
    ...varying('/flux-text', 'accept', ...STREAMED),
    ...varying('/flux-empty', 'accept', ...STREAMED),
    ...varying('/flux-error', 'accept', ...STREAMED),
  ],
  resources: [
    ...gets('/', 'bytes', 'stream', 'file', 'missing', 'download', 'created'),
    head('/download'),
    ...varying('/file', 'accept', 'text/html', 'application/octet-stream', 'text/*'),
    ...varying('/download', 'range', ...RANGES.map((range) => `bytes=${range}`), 'lines=1-2'),
    ...['/bytes', '/file', '/stream', '/created'].map((url) => get(url, { range: 'bytes=2-4' })),
    get('/download', { range: 'bytes=0-1, 4-5' }),
    get('/download', { 'if-none-match': '"v1"' }),
    get('/download', { range: 'bytes=2-4', 'if-range': '"v1"' }),
    get('/download', { range: 'bytes=2-4', 'if-range': '"v0"' }),
  ],
} satisfies Requests

export default withDifferences(requests, [
  [
    /"(bytes=(10-|4-2|-0|x|0-8,1-9|0-1,20-)|lines=1-2)"/,
    416,
    'A refused range has no body; Spring sends the whole resource',
  ],
  [/"bytes=0-1, 4-5"/, 206, 'The boundary is random'],
])
