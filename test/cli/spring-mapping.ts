import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import type { TestContext } from 'node:test'
import { fileURLToPath } from 'node:url'

const COMMAND = fileURLToPath(new URL('../../bundle/cli.js', import.meta.url))

/** Runs the built command in a folder. */
export function springMapping(cwd: string, ...args: string[]) {
  return springMappingWith({}, cwd, args)
}

export function springMappingWith(env: NodeJS.ProcessEnv, cwd: string, args: string[]) {
  return new Promise<{ code: unknown; out: string; err: string }>((resolve) => {
    execFile(
      process.execPath,
      [COMMAND, ...args],
      { cwd, env: { ...process.env, ...env } },
      (error, out, err) => resolve({ code: error?.code ?? 0, out, err }),
    )
  })
}

export function folderWith(t: TestContext, files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(join(tmpdir(), 'compare-'))
  t.after(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}

export interface Seen {
  line: string
  headers: IncomingHttpHeaders
  body: string
}

/** A server that notes each request. A string from `answer` is sent as JSON. */
export async function serve(
  t: TestContext,
  answer: (seen: Seen, response: ServerResponse) => unknown = () => '{}',
) {
  const seen: Seen[] = []
  const server = createServer(async (request, response) => {
    const each = {
      line: `${request.method} ${request.url}`,
      headers: request.headers,
      body: await text(request),
    }
    seen.push(each)
    const json = answer(each, response)
    if (typeof json === 'string') response.setHeader('content-type', 'application/json').end(json)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => server.close().closeAllConnections()
  t.after(close)
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { url, seen, lines: () => seen.map(({ line }) => line), close }
}
