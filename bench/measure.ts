import { load } from './load.js'
import type { Probe } from './scenarios.js'
import type { Server } from './server.js'

export interface Plan {
  rounds: number
  /** For each side in each round. */
  requests: number
}

export interface Samples {
  side: string
  /** The server's CPU time per request in microseconds, for each round. */
  cpu: number[]
}

const warmUpRounds = 2

export async function measure(
  servers: Server[],
  request: Probe,
  { rounds, requests }: Plan,
): Promise<Samples[]> {
  const runs = servers.map((server) => ({ server, cpu: [] as number[] }))
  for (let round = -warmUpRounds; round < rounds; round++) {
    // The order alternates, so a machine that drifts favours no side.
    for (const { server, cpu } of round % 2 === 0 ? runs : runs.toReversed()) {
      const before = await server.cpuMicroseconds()
      await load(server.port, request, requests)
      const spent = (await server.cpuMicroseconds()) - before
      if (round >= 0) cpu.push(spent / requests)
    }
  }
  return runs.map(({ server, cpu }) => ({ side: server.side, cpu }))
}
