import type { HttpRequest } from './messages.js'

const SECRET_NAME = /auth|cookie|key|token|secret|passw|signature|credential/i
/** Masking anything shorter would garble ordinary text. */
const SHORTEST_SECRET = 4

/** The URI without user, password, query and fragment. */
export function publicUri(uri: string): string {
  return uri.replace(/^([^/?#]*\/\/)[^/?#]*@/, '$1').replace(/[?#][^]*/, '')
}

export function describeRequest({ method, uri }: HttpRequest): string {
  return `${method} request for "${publicUri(uri)}"`
}

/** Masks the request's credentials in text from elsewhere, such as an error body that repeats them. */
export function maskSecrets(text: string, { headers, uri }: HttpRequest): string {
  const query = /\?([^#]*)/.exec(uri)?.[1] ?? ''
  const asSent = query.split('&').map((pair) => pair.split(/=(.*)/, 2))
  const secrets = [...headers, ...new URLSearchParams(query), ...asSent]
    .filter(([name = '']) => SECRET_NAME.test(name))
    .flatMap(([, values = []]) => values)
    .flatMap((value) => [value, ...value.split(/; */).map((part) => part.replace(/^[^ =]+[ =]/, ''))])
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length)
  return secrets.reduce((masked, secret) => masked.replaceAll(secret, '***'), text)
}
