import { AssertionError } from 'node:assert'
import { inspect } from 'node:util'
import { toError } from '../../support/values.js'
import type { MvcResult } from '../result.js'
import { describeResult } from './report.js'

/** Where a test called the kit. Checks run later, when that line is no longer on the stack. */
export interface CallSite {
  readonly stack?: string
}

export function callSite(callee: (...args: never[]) => unknown): CallSite {
  const site = {}
  Error.captureStackTrace(site, callee)
  return site
}

export function pointAt(site: CallSite, error: Error): Error {
  error.stack = `${error.name}: ${error.message}${site.stack?.replace(/^.*/, '') ?? ''}`
  return error
}

/** One error for what matchers threw, with the request and the response. */
export function failure(thrown: readonly unknown[], result: MvcResult, site: CallSite): Error {
  const errors = thrown.map(toError)
  const [first] = errors as [Error & Partial<AssertionError>]
  const summary =
    errors.length === 1
      ? explain(first)
      : [
          `${errors.length} expectations failed:`,
          ...errors.map((each, at) => `${at + 1}) ${explain(each)}`),
        ].join('\n')
  const message = `${summary}\n\n${describeResult(result)}\n`
  const compared = errors.length === 1 ? { actual: first.actual, expected: first.expected } : {}
  const error = new AssertionError({ message, ...compared, operator: 'andExpect' })
  if (errors.length > 1) Object.defineProperty(error, 'errors', { value: errors })
  else if (first.name !== 'AssertionError') error.cause = first
  return pointAt(site, error)
}

/** The message of an assertion library may leave the values out. */
function explain({ message, actual, expected }: Error & Partial<AssertionError>): string {
  if (/expected/i.test(message) || (actual === undefined && expected === undefined)) return message
  return `${message}\nExpected: ${inspect(expected)}\nActual: ${inspect(actual)}`
}
