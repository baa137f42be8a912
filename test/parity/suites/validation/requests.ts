import { gets, json, post, type Requests } from '../../harness/requests.js'

const posts = (url: string, ...bodies: unknown[]) =>
  bodies.map((body) => post(url, json(JSON.stringify(body))))
const values = (field: string, ...each: unknown[]) =>
  posts('/all', ...each.map((value) => ({ [field]: value })))
const [good, bad] = [{ qty: 1 }, { qty: 0 }]

export default {
  constraints: [
    ...posts('/all', {}, { nothing: 'x', yes: false, no: true, custom: '{max}' }),
    ...values('n', 1, 2, 5, 6),
    ...values('decimal', '0.49999999999999999999', '0.5', '9.5', '9.49999999999999999999', '1e0', 'x', ''),
    ...values('strict', -1, 0, 1),
    ...values('zero', -1, 0, 1),
    ...values('digits', 99.9, 100, 1.25, 0, -10.5),
    ...values('size', 'a', 'ab', 'abcd', '😀'),
    ...values('a', '2000-01-01T00:00:00Z', '2999-01-01T00:00:00Z'),
    ...values('b', '2000-01-01T00:00:00Z', '2999-01-01T00:00:00Z'),
    ...values('pattern', 'abc', 'abc1', '1', '', 'a\n'),
    ...values(
      'email',
      '',
      'a@b',
      'a',
      '@b',
      'a@',
      'a..b@c',
      '.a@b',
      'a b@c',
      '"a b"@c',
      '"a@b"@c',
      'a@b.',
      'a@-b',
      'a@b-',
      'a@b--c',
      'a@b_c',
      'é@é.fr',
      'a@[1.2.3.4]',
      'a@[IPv6:::1]',
      'a@b..c',
      'a@b@c',
      `${'a'.repeat(65)}@b`,
      `a@${'b'.repeat(64)}`,
    ),
  ],
  cascades: [
    ...posts(
      '/order',
      {},
      { name: ' ', lines: [] },
      { name: '\u00a0', lines: [good, null] },
      { name: 'a', lines: [good, bad], first: bad, extras: { k: bad }, tags: ['a', ''] },
    ),
    ...posts('/group', {}, { id: 1, lines: [bad] }),
    ...posts('/errors', bad),
  ],
  forms: ['/form', '/form-kept'].flatMap((url) => gets(`${url}?qty=`, '1', '0', 'x')),
  exceptions: [
    ...gets('/reported?n=', '0'),
    ...gets('/proxied?n=', '0', '1'),
    ...posts('/throw', good, bad),
    ...posts('/list', [good], [good, bad]),
    ...['/mixed?n=1', '/mixed?n=0', '/kept?n=1', '/kept?n=0'].flatMap((url) => posts(url, good, bad)),
    ...gets('/param', '', '?n=0', '?n=1', '?n=x'),
  ],
} satisfies Requests
