import { CommandError, messageOf } from '../command-error.js'
import { Credentials } from './credentials.js'
import { differences } from './differences.js'
import type { Answer } from './exchange.js'
import { baseUrl, isUrl, readOptions, type Options } from './options.js'
import { makePlan, type Step } from './plan.js'
import { createProgress } from './progress.js'
import { checkWritable, replay, writeRecording, type Recorded } from './recording.js'
import { count, describeDifferences, describeSkipped, describeStep } from './report.js'
import { service, type Side } from './service.js'

export { usage } from './usage.js'

interface Totals {
  different: number
  failed: number
  recorded: Recorded[]
}

export async function run(args: string[]): Promise<number> {
  const options = readOptions(args)
  const credentials = new Credentials(options.names)
  const plan = makePlan(options, credentials)
  const { steps } = plan
  if (steps.length === 0)
    throw new CommandError(['There is no request to send.', ...describeSkipped(plan)].join('\n'))
  const open = (flag: string, place: string) =>
    isUrl(place) ? service(baseUrl(flag, place), options, credentials.copy()) : replay(place, steps)
  const expected = open('--expected', options.expected)
  const actual = options.actual ? open('--actual', options.actual) : undefined
  if (options.record) checkWritable(options.record)

  const { different, failed, recorded } = await runSteps(steps, expected, actual, options)
  if (actual) {
    const same = steps.length - different - failed
    console.log(
      `${count(steps.length, 'request')}: ${same} same, ${different} different${failed ? `, ${failed} failed` : ''}.`,
    )
  }
  if (options.record && recorded.length === steps.length) {
    writeRecording(options.record, recorded)
    console.log(`Recorded ${count(recorded.length, 'answer')} in ${options.record}.`)
  } else if (options.record) {
    console.log(
      `${options.record} was not written, since an answer is missing. Leave its request out with --skip.`,
    )
  }
  for (const line of describeSkipped(plan)) console.log(line)
  if (failed > 0) return 2
  return different > 0 ? 1 : 0
}

/** One request at a time and in order, since a later one may rest on what an earlier one did. */
async function runSteps(
  steps: Step[],
  expected: Side,
  actual: Side | undefined,
  options: Options,
): Promise<Totals> {
  const totals: Totals = { different: 0, failed: 0, recorded: [] }
  const progress = createProgress(steps.length)
  for (const [index, step] of steps.entries()) {
    progress.show(index)
    const failures: string[] = []
    const ask = (name: string, side: Side | undefined): Promise<Answer | undefined> | undefined =>
      side?.(step).catch((error: unknown) => {
        if (!(error instanceof CommandError)) return void failures.push(`  ${name}: ${messageOf(error)}`)
        progress.clear()
        throw error
      })
    const theirs = await ask('expected', expected)
    const ours = await ask('actual', actual)
    progress.clear()
    if (theirs && options.record) totals.recorded.push({ request: step.identity, response: theirs })
    const found = theirs && ours ? differences(theirs, ours, options.ignored) : []
    if (failures.length > 0) {
      totals.failed++
      console.log(`${describeStep('FAILED', step)}\n${failures.join('\n')}\n`)
    } else if (found.length > 0) {
      totals.different++
      console.log(`${describeStep('DIFFERENT', step)}\n${describeDifferences(found)}\n`)
    }
  }
  return totals
}
