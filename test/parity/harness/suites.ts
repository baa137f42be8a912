import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { FastifyInstance } from 'fastify'
import type { Exchange, Request } from './exchange.js'
import type { Probe, Requests } from './requests.js'

/** `test/parity/` in the sources: this module runs from `dist/`, which holds no recordings. */
export const PARITY_FOLDER = fileURLToPath(new URL('../../../../test/parity/', import.meta.url))
export const GENERATED = 'generated'

export type Twin = (app: FastifyInstance) => unknown

export interface Case {
  group: string
  request: Request
  difference: Probe['difference']
}

export function suiteNames(): string[] {
  const names = readdirSync(join(PARITY_FOLDER, 'suites'))
  return names.filter((name) => existsSync(suiteFile(name, 'requests.ts'))).sort()
}

/** The named suites, or all when none is named. */
export function selectSuites(wanted: string[]): string[] {
  const known = [...suiteNames(), GENERATED]
  const unknown = wanted.filter((name) => !known.includes(name))
  if (unknown.length > 0)
    throw new Error(`No suite "${unknown.join('", "')}". There are: ${known.join(', ')}`)
  return wanted.length > 0 ? wanted : known
}

/** The suites that `PARITY_SUITE=core,edges` selects. */
export function replayedSuites(): string[] {
  return selectSuites(process.env.PARITY_SUITE?.split(',').filter(Boolean) ?? [])
}

export function suiteFile(suite: string, file: string): string {
  return join(PARITY_FOLDER, suite === GENERATED ? '' : 'suites', suite, file)
}

export async function loadCases(suite: string): Promise<Case[]> {
  const module: { default: Requests } = await import(`../suites/${suite}/requests.js`)
  return Object.entries(module.default).flatMap(([group, probes]) =>
    probes.map(({ difference, ...request }) => ({ group, request, difference })),
  )
}

export function hasTwin(suite: string): boolean {
  return existsSync(suiteFile(suite, 'twin.ts'))
}

export async function loadTwin(suite: string): Promise<Twin> {
  const module: { default: Twin } = await import(`../suites/${suite}/twin.js`)
  return module.default
}

export function readRecording(suite: string): Exchange[] {
  const file = suiteFile(suite, 'answers.jsonl')
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : []
  return lines.map((line): Exchange => JSON.parse(line))
}
