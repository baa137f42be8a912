import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { test, type TestContext } from 'node:test'
import { fileURLToPath } from 'node:url'

/** Starts the example as `npm start` does, and gives the curl lines it prints. */
async function start(t: TestContext): Promise<string[]> {
  const main = fileURLToPath(new URL('../../examples/rest/main.js', import.meta.url))
  const server = spawn(process.execPath, [main], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  t.after(() => server.kill())
  const commands: string[] = []
  for await (const line of createInterface(server.stdout)) {
    if (line.includes('Ctrl+C')) return commands
    if (line.trim().startsWith('curl ')) commands.push(line.trim())
  }
  throw new Error('The example stopped before it was ready.')
}

const curlLine = /^curl -i '(http:\/\/127\.0\.0\.1:[^']+)'(?: -X (\w+))?(?: -H '(.+?): (.+?)' -d '(.+)')?$/

/** Sends what the curl line would, so the tests need no curl. */
function send(command: string | undefined): Promise<Response> {
  const [, url, method, header, value = '', body] = curlLine.exec(command ?? '') ?? []
  assert.ok(url, `Not a curl line that this test can read: ${command}`)
  return fetch(url, {
    method: method ?? (body ? 'POST' : 'GET'),
    headers: header ? { [header]: value } : {},
    body,
  })
}

test('the pet store answers the curl lines that it prints', async (t) => {
  const [list, add, find, remove, missing, mistyped, ...untested] = await start(t)
  assert.deepEqual(untested, [])
  const bella = { id: 3, name: 'Bella', status: 'AVAILABLE' }

  assert.deepEqual(await (await send(list)).json(), [{ id: 1, name: 'Rex', status: 'AVAILABLE' }])

  const added = await send(add)
  assert.equal(added.status, 201)
  assert.equal(added.headers.get('location'), '/pets/3')
  assert.deepEqual(await added.json(), bella)
  assert.deepEqual(await (await send(find)).json(), bella)

  assert.equal((await send(remove)).status, 204)
  assert.equal((await send(find)).status, 404)

  const problem = await send(missing)
  assert.equal(problem.status, 404)
  assert.equal(problem.headers.get('content-type'), 'application/problem+json')
  assert.deepEqual(await problem.json(), {
    title: 'Not Found',
    status: 404,
    detail: 'No pet has the id 99.',
    petId: 99,
  })

  assert.equal((await send(mistyped)).status, 400)
})

test('the pet store refuses a body that is no pet', async (t) => {
  const [, add = ''] = await start(t)
  for (const body of ['{}', '{"name":[]}', '{"name":" "}', '[]', 'null', '{"name":']) {
    const response = await send(add.replace('{"name":"Bella"}', body))
    assert.equal(response.status, 400, body)
  }
  const problem = (await (await send(add.replace('Bella', ' '))).json()) as { detail: string }
  assert.equal(problem.detail, 'name must not be blank')
})
