import { load, warmUp } from './load.js'
import type { Scenario } from './scenarios.js'
import { startServer, type Server } from './server.js'
import type { Side } from './sides.js'
import { verify } from './verify.js'

export interface Plan {
  /** How often the Node servers are started anew: the compiler's choices differ from one process to the next. */
  starts: number
  /** For each start. */
  rounds: number
  /** For each side in each round. */
  requests: number
}

export interface Sample {
  /** The server's CPU time per request, in microseconds. */
  cpu: number
  /** Over the first side's, in the same round. */
  ratio: number
  perSecond: number
  p99: number
  megabytes: number
}

/** Each side's samples, by its name. The JVM takes long to warm up, so it joins the first start only. */
export async function measure(
  sides: Side[],
  scenario: Pick<Scenario, 'request'>,
  plan: Plan,
): Promise<Map<string, Sample[]>> {
  const samples = new Map(sides.map(({ name }) => [name, [] as Sample[]]))
  for (let start = 0; start < plan.starts; start++) {
    const servers: Server[] = []
    try {
      for (const side of sides)
        if (start === 0 || side.command[0] !== 'java') servers.push(await startServer(side))
      await verify(scenario, servers)
      for (const { port, side } of servers) await warmUp(port, scenario.request, side.warmUp)
      for (let round = 0; round < plan.rounds; round++) {
        const results = new Map<Server, Omit<Sample, 'ratio'>>()
        // The order alternates, so a machine that drifts favours no side.
        for (const server of round % 2 === 0 ? servers : servers.toReversed())
          results.set(server, await sample(server, scenario, plan))
        const baseline = results.get(servers[0] as Server)?.cpu ?? NaN
        for (const [{ side }, result] of results)
          samples.get(side.name)?.push({ ...result, ratio: result.cpu / baseline })
      }
    } finally {
      await Promise.all(servers.map((server) => server.stop()))
    }
  }
  return samples
}

async function sample(
  server: Server,
  { request }: Pick<Scenario, 'request'>,
  { requests }: Plan,
): Promise<Omit<Sample, 'ratio'>> {
  const before = await server.cpuMicroseconds()
  const began = performance.now()
  const latencies = await load(server.port, request, requests)
  const seconds = (performance.now() - began) / 1000
  return {
    cpu: ((await server.cpuMicroseconds()) - before) / requests,
    perSecond: requests / seconds,
    p99: Float64Array.from(latencies).sort()[Math.floor(latencies.length * 0.99)] ?? NaN,
    megabytes: server.residentMegabytes(),
  }
}
