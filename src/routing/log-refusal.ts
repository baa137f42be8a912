import type { FastifyBaseLogger } from 'fastify'
import { Incoming, type RawRequest } from '../handler/incoming.js'
import type { PathMatch } from '../mapping/table.js'
import type { Endpoint } from './endpoint.js'
import { explain } from './explain.js'
import type { Outcome } from './judge.js'

type Logger = FastifyBaseLogger & { isLevelEnabled?(level: string): boolean }

/** Says at the debug level why no mapping on a request's path took it. */
export function logRefusal(
  log: Logger,
  verdict: Outcome,
  candidates: readonly PathMatch<Endpoint>[],
  raw: RawRequest,
): void {
  if (candidates.length === 0 || verdict.kind === 'options') return
  if (!(log.isLevelEnabled?.('debug') ?? (log.level === 'debug' || log.level === 'trace'))) return
  log.debug(
    { mapping: explain(verdict, candidates, Incoming.of(raw)) },
    `No handler takes this ${raw.method} request`,
  )
}
