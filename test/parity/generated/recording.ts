import { readFileSync, writeFileSync } from 'node:fs'
import { headerText, type Answer } from '../harness/exchange.js'
import { GENERATED, suiteFile } from '../harness/suites.js'

const FILE = suiteFile(GENERATED, 'answers.jsonl')
const KEPT_HEADERS = ['x-handler', 'content-type', 'allow', 'accept', 'accept-patch']
const FIRST_SET = 2

/** `status|winner and variables|`, then the kept headers. An absent or empty part is left blank. */
export type Outcome = string

export interface Recording {
  seed: number
  hash: string
  /** By table and request. A request has several outcomes when Spring's own order of mappings decides. */
  outcomes: Outcome[][][]
}

export function toOutcome({ status, headers, body }: Answer): Outcome {
  const kept = KEPT_HEADERS.map((name, index) => {
    const value = headerText(headers, name) ?? ''
    const members = value.split(',').map((member) => member.trim())
    return index < FIRST_SET ? value : members.sort().join(',')
  })
  return [status, status === 200 ? body : '', ...kept].join('|').replace(/\|+$/, '')
}

export function toComparable(outcome: Outcome): Answer {
  const [status, body = '', ...values] = outcome.split('|')
  const headers = KEPT_HEADERS.flatMap((name, index) => (values[index] ? [[name, values[index]]] : []))
  return { status: Number(status), headers: Object.fromEntries(headers), body }
}

/** The first line has the seed and the hash. Then a line a table: its distinct outcomes, and each request's. */
export function writeRecording({ seed, hash, outcomes }: Recording): void {
  const tables = outcomes.map((table) => {
    const distinct = [...new Set(table.flat())]
    const indexes = table.map((request) => request.map((outcome) => distinct.indexOf(outcome)))
    return { distinct, answers: indexes.map((each) => (each.length === 1 ? each[0] : each)) }
  })
  writeFileSync(FILE, [{ seed, hash }, ...tables].map((line) => `${JSON.stringify(line)}\n`).join(''))
}

export function readRecording(): Recording {
  const [first = '', ...lines] = readFileSync(FILE, 'utf8').trim().split('\n')
  const { seed, hash }: Recording = JSON.parse(first)
  const outcomes = lines.map((line) => {
    const { distinct, answers }: { distinct: Outcome[]; answers: (number | number[])[] } = JSON.parse(line)
    return answers.map((indexes) => [indexes].flat().map((index) => distinct[index]!))
  })
  return { seed, hash, outcomes }
}
