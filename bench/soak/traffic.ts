import type { Answer, Call } from './client.js'

/** A request, and whether an answer is the right one for it. */
export interface Visit extends Call {
  expects(answer: Answer): boolean
}

/** Makes a visit that carries `token`, which no other request has. */
export type Kind = (token: string) => Visit

const pick = <T>(...choices: T[]): T => choices[Math.floor(Math.random() * choices.length)]!
const noise = () => Math.random().toString(36).slice(2)
const is = (status: number, value: unknown) => (answer: Answer) =>
  answer.status === status && answer.body === (typeof value === 'string' ? value : JSON.stringify(value))

const echo: Kind = (token) => ({
  path: `/echo/${token}${pick('', `;m=${noise()}`)}?q=${token}`,
  expects: is(200, { path: token, query: token, header: token, scoped: token }),
})

const accept: Kind = (token) => {
  const [value, expects] = pick<[string, Visit['expects']]>(
    [`x/${noise()}, application/json;q=0.${pick(1, 5, 9)}`, is(200, [token])],
    [`text/plain, x/y;p=${noise()}`, is(200, token)],
    [`image/${noise()}`, ({ status }) => status === 406],
    [`${noise()};;=`, ({ status }) => status === 406],
  )
  return { path: '/negotiated', headers: { accept: value }, expects }
}

const contentType: Kind = (token) => {
  const body = JSON.stringify({ token })
  const [value, expects] = pick<[string, Visit['expects']]>(
    [`application/json;p=${noise()}`, is(200, [{ token }, token])],
    [`text/${noise()}`, is(200, [body, token])],
    [`${noise()}/${noise()}`, ({ status }) => status === 415],
    [noise(), ({ status }) => status === 415],
  )
  return { path: '/body', headers: { 'content-type': value }, body, expects }
}

const returning: { cookie: string; owner: string }[] = []

const newSession: Kind = (token) => ({
  path: '/session',
  expects(answer) {
    const cookie = answer.headers['set-cookie']?.[0]?.split(';')[0]
    if (cookie && returning.push({ cookie, owner: token }) > 20) returning.shift()
    return is(200, { owner: token, isNew: true })(answer)
  },
})

const oldSession: Kind = (token) => {
  const known = returning.pop()
  if (!known) return newSession(token)
  // The store is full, so it may have dropped the session.
  const allowed = [is(200, { owner: known.owner, isNew: false }), is(200, { owner: token, isNew: true })]
  return {
    path: '/session',
    headers: { cookie: known.cookie },
    expects: (answer) => allowed.some((each) => each(answer)),
  }
}

const upload: Kind = (token) => {
  const boundary = `b${noise()}`
  const head = `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename="${token}"\r\n\r\n`
  return {
    path: '/upload',
    headers: { 'content-type': `multipart/form-data; boundary=${boundary}` },
    body: `${head}${token.padEnd(4096)}\r\n--${boundary}--\r\n`,
    expects: is(200, [token, token, token]),
  }
}

const row = (token: string) => `${JSON.stringify({ token })}\n`
const startsWith = (text: string) => (answer: Answer) => answer.status === 200 && answer.body.startsWith(text)
const unanswered = ({ status }: Answer) => status === 0

export const slow: Kind = (token) => ({ path: '/slow', expects: is(200, token) })

const shares = (...rows: [percent: number, kind: Kind][]) =>
  rows.flatMap(([percent, kind]) => Array.from({ length: percent }, () => kind))

/** Requests that wait for their whole answer. */
const PATIENT = shares(
  [25, echo],
  [20, accept],
  [20, contentType],
  [8, newSession],
  [4, oldSession],
  [1, upload],
  [1, (token) => ({ path: '/rows?count=3', expects: is(200, row(token).repeat(3)) })],
  [7, (token) => ({ path: `/forward/${token}`, headers: { accept: 'text/plain' }, expects: is(200, token) })],
  [5, () => ({ path: '/throws', expects: ({ status }) => status === 500 })],
  [5, (token) => ({ path: '/rejects', expects: is(409, [token, token]) })],
)

const LEAVING = shares(
  [1, (token) => ({ ...upload(token), leave: 'early', expects: unanswered })],
  [1, () => ({ path: '/never', leave: 'early', expects: unanswered })],
  [1, (token) => ({ path: '/events', leave: 'midway', expects: startsWith(`data: ${token}`) })],
  [1, (token) => ({ path: '/rows?count=1000000', leave: 'midway', expects: startsWith(row(token)) })],
)

const anyOf =
  (kinds: Kind[]): Kind =>
  (token) =>
    kinds[Math.floor(Math.random() * kinds.length)]!(token)

export const patient = anyOf(PATIENT)
export const mixed = anyOf([...PATIENT, ...LEAVING])
