import { setTimeout as sleep } from 'node:timers/promises'
import type { Client } from './client.js'
import type { Remote } from './remote.js'
import { mixed, patient, slow, type Kind } from './traffic.js'

const CONNECTIONS = 32
const TOKEN = /tok-\d+-en/g

let issued = 0
const nextToken = () => `tok-${++issued}-en`
const together = (work: () => Promise<void>) => Promise.all(Array.from({ length: CONNECTIONS }, work))

/** Says what is wrong with the answer, if anything is. */
async function visit(client: Client, kind: Kind, token: string): Promise<string | undefined> {
  const call = kind(token)
  try {
    const answer = await client.send(token, call)
    // A session rightly shows the token of the request that began it.
    const showsOthers = !call.headers?.cookie && answer.body.match(TOKEN)?.some((seen) => seen !== token)
    if (call.expects(answer) && !showsOthers) return undefined
    return `${token} ${call.path} ${JSON.stringify(call.headers)}: ${answer.status} ${answer.body.slice(0, 200)}`
  } catch (error) {
    return `${token} ${call.path}: ${String(error)}`
  }
}

export async function sendMixed(
  client: Client,
  count: number,
  onWrong: (what: string) => void,
): Promise<void> {
  let left = count
  await together(async () => {
    while (left-- > 0) {
      const wrong = await visit(client, mixed, nextToken())
      if (wrong) onWrong(wrong)
    }
  })
  client.disconnect()
}

/** Closes the server amid requests. `lost` are those that it had admitted and didn't answer in full. */
export async function closeUnderLoad(client: Client, server: Remote) {
  const answered = new Set<string>()
  let isClosed = false
  const keepSending = (kind: Kind) =>
    together(async () => {
      while (!isClosed) {
        const token = nextToken()
        const wrong = await visit(client, kind, token)
        if (!wrong) answered.add(token)
        else if (wrong.includes('ECONNREFUSED')) return
      }
    })
  await server.ask('watch')
  const load = Promise.all([keepSending(slow), keepSending(patient)])
  await sleep(1250)
  const { inFlight, admitted } = await server.ask('close')
  isClosed = true
  await load
  return { inFlight, lost: admitted.filter((token) => !answered.has(token)) }
}
