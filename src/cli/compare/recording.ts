import { accessSync, constants, existsSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { CommandError, messageOf } from '../command-error.js'
import type { Answer } from './exchange.js'
import { isHeaders, isObject, jsonLines } from './files/json-values.js'
import { readText } from './files/text.js'
import type { Identity, Step } from './plan.js'
import type { Side } from './service.js'

export const RECORDING_FORMAT = 'spring-mapping-recording'
const VERSION = 1

export interface Recorded {
  request: Identity
  response: Answer
}

/** Fails before anything is sent, and keeps a slip from overwriting another kind of file. */
export function checkWritable(file: string): void {
  if (existsSync(file) && !new RegExp(`^\\s*$|^.*"${RECORDING_FORMAT}"`).test(readText(file)))
    throw new CommandError(`${file} exists and is not a recording. Give --record another name.`)
  writing(file, () => accessSync(dirname(file), constants.W_OK))
}

export function writeRecording(file: string, exchanges: Recorded[]): void {
  const lines = [{ format: RECORDING_FORMAT, version: VERSION }, ...exchanges]
  const draft = `${file}.${process.pid}.tmp`
  writing(file, () => {
    writeFileSync(draft, lines.map((line) => `${JSON.stringify(line)}\n`).join(''))
    renameSync(draft, file)
  })
}

/** Answers from a file. Equal requests get their answers in the order recorded. */
export function replay(file: string, steps: Step[]): Side {
  const key = ({ method, url, digest }: Identity) => `${method} ${url} ${digest}`
  const queues = new Map<string, Answer[]>()
  for (const { request, response } of readRecording(file)) {
    if (!queues.get(key(request))?.push(response)) queues.set(key(request), [response])
  }
  const answers = new Map(steps.map((step) => [step, queues.get(key(step.identity))?.shift()]))
  const missing = steps.find((step) => !answers.get(step))
  if (missing) {
    const { where, identity } = missing
    throw new CommandError(
      `${file} has no answer to ${identity.method} ${identity.url} (${where}) with these headers and this body. Record it again.`,
    )
  }
  return async (step) => answers.get(step)!
}

function readRecording(file: string): Recorded[] {
  if (!existsSync(file))
    throw new CommandError(`${file} is neither a recording nor a URL that starts with http:// or https://.`)
  const [first, ...lines] = jsonLines(file, readText(file))
  if (!isObject(first?.value) || first.value.format !== RECORDING_FORMAT)
    throw new CommandError(`${file} is not a recording. Make one with --record.`)
  if (first.value.version !== VERSION)
    throw new CommandError(
      `${file} is a recording of version ${JSON.stringify(first.value.version)}, and this release reads version ${VERSION}. Update fastify-spring-mapping.`,
    )
  return lines.map(({ where, value }) => {
    if (isRecorded(value)) return value
    throw new CommandError(`${where}: not a recorded answer. Record it again.`)
  })
}

function isRecorded(value: unknown): value is Recorded {
  if (!isObject(value) || !isObject(value.request) || !isObject(value.response)) return false
  const { method, url, digest } = value.request
  const { status, headers, body, page } = value.response
  const texts = [method, url, digest, body ?? page]
  return texts.every((text) => typeof text === 'string') && typeof status === 'number' && isHeaders(headers)
}

function writing(file: string, action: () => void): void {
  try {
    action()
  } catch (error) {
    throw new CommandError(`Cannot write ${file}: ${messageOf(error)}`)
  }
}
