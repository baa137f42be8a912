import { messageOf } from '../command-error.js'

const FIXES: readonly [code: RegExp, fix: string][] = [
  [
    /SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)/,
    "To trust it, set NODE_EXTRA_CA_CERTS to its authority's PEM file.",
  ],
  [/ALTNAME_INVALID/, 'Use a host name that the certificate lists.'],
  [/wrong version number|packet length too long/, 'The port does not speak TLS: try http://.'],
  [/certificate required/, 'The service asks for a client certificate, and compare sends none.'],
]

/** A refused connection, an unknown name or a bad certificate, as opposed to one request going wrong. */
export function isUnreachable(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'code' in error && error.code !== 'ECONNRESET' && error.code !== 'EPIPE'
}

/** The reason without OpenSSL's addresses and source lines, and its fix where one is known. */
export function whyUnreachable(error: NodeJS.ErrnoException): string {
  const message = messageOf(error).trim()
  const reason = /:SSL routines:[^:]*:([^:]+)/.exec(message)?.[1] ?? message
  const fix = FIXES.find(([pattern]) => pattern.test(`${error.code} ${reason}`))?.[1]
  return fix ? `${reason}\n${fix}` : reason
}
