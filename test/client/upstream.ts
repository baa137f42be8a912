import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import type { TestContext } from 'node:test'
import { Field, int, RestClient } from '../../src/client/index.js'

export class Pet {
  @Field(int) id = 0
  @Field(String) name = ''
}

export const LEO = Object.assign(new Pet(), { id: 1, name: 'Leo' })

export interface Seen {
  readonly method: string
  readonly url: string
  readonly headers: IncomingHttpHeaders
  readonly body: Buffer
}

type Answer = (response: ServerResponse, request: Seen) => unknown

export function answer(status: number, body: string | Buffer = '', type = 'application/json'): Answer {
  return (response) => response.writeHead(status, { 'content-type': type }).end(body)
}

/** A loopback server for one test, which keeps the requests that it gets. */
export async function upstream(t: TestContext, respond = answer(200, '{"id":1,"name":"Leo","extra":1}')) {
  const seen: Seen[] = []
  const server = createServer(async (request, response) => {
    const { method = '', url = '', headers } = request
    const each = { method, url, headers, body: await buffer(request) }
    seen.push(each)
    respond(response, each)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.after(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, seen, client: RestClient.create(url) }
}
