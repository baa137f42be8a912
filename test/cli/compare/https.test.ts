import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, type ServerOptions } from 'node:https'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { describe, it, type TestContext } from 'node:test'
import { folderWith, serve, springMappingWith } from '../spring-mapping.js'

const NEW_CERTIFICATE =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out cert.pem -days 1 -subj /CN=test'

/** A secure service with a new certificate for `address`, and a plain one. Each links to itself. */
async function services(t: TestContext, address = '127.0.0.1', options: ServerOptions = {}) {
  const folder = folderWith(t, { 'a.http': 'GET /pets' })
  spawnSync('openssl', [...NEW_CERTIFICATE.split(' '), '-addext', `subjectAltName=IP:${address}`], {
    cwd: folder,
  })
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => readFileSync(join(folder, name)))
  const seen: string[] = []
  const server = createServer({ key, cert, ...options }, ({ url = '', headers }, response) => {
    seen.push(url)
    response.setHeader('content-type', 'application/json').end(`{"self":"https://${headers.host}/pets"}`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.after(() => server.close().closeAllConnections())
  const secure = `https://127.0.0.1:${(server.address() as AddressInfo).port}`
  const plain = await serve(t, ({ headers }) => `{"self":"http://${headers.host}/pets"}`)
  const compare = (expected: string, trusted = 'cert.pem') =>
    springMappingWith({ NODE_EXTRA_CA_CERTS: trusted }, folder, [
      'compare',
      '--expected',
      expected,
      '--actual',
      plain.url,
      'a.http',
    ])
  return { secure, plain: plain.url, seen, compare }
}

describe('compare over https', { skip: spawnSync('openssl', ['version']).error && 'needs openssl' }, () => {
  it('trusts NODE_EXTRA_CA_CERTS, and takes each address for the same base', async (t) => {
    const { secure, seen, compare } = await services(t)
    const { code, out } = await compare(secure)
    assert.deepEqual([code, out, seen], [0, '1 request: 1 same, 0 different.\n', ['/pets']])
  })

  it('sends nothing to a service that it does not trust, and says how to trust it', async (t) => {
    const { secure, seen, compare } = await services(t)
    const { code, err } = await compare(secure, '')
    assert.deepEqual([code, seen], [2, []])
    assert.match(
      err,
      /Cannot reach https:.*: self.signed certificate.*\nTo trust it, set NODE_EXTRA_CA_CERTS/,
    )
  })

  it('refuses the certificate of another host', async (t) => {
    const { secure, seen, compare } = await services(t, '127.0.0.2')
    const { code, err } = await compare(secure)
    assert.deepEqual([code, seen], [2, []])
    assert.match(err, /does not match.*\nUse a host name that the certificate lists/)
  })

  it('says when a service wants a client certificate', async (t) => {
    const { secure, compare } = await services(t, '127.0.0.1', { requestCert: true })
    const { code, err } = await compare(secure)
    assert.equal(code, 2)
    assert.match(err, /certificate required\nThe service asks for a client certificate/)
  })

  it('points to the other scheme', async (t) => {
    const { secure, plain, compare } = await services(t)
    assert.match(
      (await compare(plain.replace('http', 'https'))).err,
      /: [a-z ]+\nThe port does not speak TLS/,
    )
    assert.match((await compare(secure.replace('https', 'http'))).out, /If the port speaks TLS, use https:/)
  })
})
