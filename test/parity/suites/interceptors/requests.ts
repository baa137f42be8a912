import {
  differs,
  get,
  gets,
  head,
  options,
  post,
  varying,
  type Probe,
  type Requests,
} from '../../harness/requests.js'

/** Each request, and then what the interceptors saw of it. */
const traced = (...probes: Probe[]) => probes.flatMap((probe) => [probe, get('/trace')])

const AFTER_THE_BODY = 'No @ExceptionHandler runs once the response has been sent'
const NO_HANDLER = 'The automatic answer to OPTIONS runs no handler, and so no interceptor'

export default {
  order: traced(get('/t/ok'), head('/t/ok'), get('/t/redirect'), get('/t/forward')),
  patterns: traced(...gets('/t/item/', 'x', 'open', '%6Fpen', 'open;x=1'), get('/t;x/%6Fk')),
  stopping: traced(
    ...varying('/t/ok', 'x-stop', 'c.pre', 'b.pre'),
    get('/t/ok', { 'x-stop': 'a.pre', 'x-silent': '1' }),
    get('/t/number?n=x', { 'x-stop': 'b.pre' }),
  ),
  throwing: [
    ...traced(get('/t/ok', { 'x-throw': 'a.pre' })),
    get('/t/ok', { 'x-throw': 'a.post' }),
    differs(get('/trace'), 200, AFTER_THE_BODY),
    ...traced(get('/t/ok', { 'x-throw': 'a.after' }), get('/t/redirect', { 'x-throw': 'b.post' })),
  ],
  errors: traced(...gets('/t/fail/', 'handled', 'annotated', 'status', 'other'), get('/t/number?n=x')),
  unmapped: [
    ...traced(post('/t/ok')),
    ...traced(options('/t/ok')).map((probe) => differs(probe, 200, NO_HANDLER)),
  ],
  resolvers: traced(
    ...['handled', 'annotated', 'other'].flatMap((kind) =>
      varying(`/t/fail/${kind}`, 'x-resolver', '-1', '1'),
    ),
    ...varying('/t/number?n=x', 'x-resolver', '-1', '1'),
    post('/t/ok', undefined, { 'x-resolver': '-1' }),
    ...gets('/t/fail/', 'full', 'gone', 'hidden'),
  ),
  principal: [get('/who')],
  links: [
    get('/owners/ada/links'),
    get('/owners/ada/base?x=1'),
    ...varying('/owners/ada/base', 'host', 'example.test:8080', 'example.test:80', '[::1]:81'),
    get('/owners/ada/base', { 'x-forwarded-host': 'other.test', 'x-forwarded-proto': 'https' }),
  ],
} satisfies Requests
