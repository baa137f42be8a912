import { debuglog, inspect } from 'node:util'
import type { MockMessage, MvcResult } from '../result.js'

/** Does something with a result, such as printing it. */
export type ResultHandler = (result: MvcResult) => unknown

/** The characters of each body that a failure shows. */
const SHOWN = 4000

/** The request, what became of it, and the response, as text. */
export function describeResult(result: MvcResult, limit = SHOWN): string {
  const { request, response, handler, modelAndView, flashMap, resolvedException } = result
  const { session } = request
  const facts = {
    Handler: handler && `${handler.beanType.name}.${handler.methodName}()`,
    Exception: resolvedException && String(resolvedException),
    View: modelAndView?.viewName ?? modelAndView?.view?.constructor.name,
    Model: show(modelAndView?.model),
    Flash: show(flashMap),
    Session: attempt(() => show(session?.attributeNames.map((name) => [name, session.getAttribute(name)]))),
    'Forwarded to': response.forwardedUrl,
    'Error message': response.errorMessage,
  }
  return [
    describeMessage(`Request: ${request.method} ${request.url}`, request, limit),
    ...Object.entries(facts).flatMap(([label, text]) => (text ? `${label}: ${text}` : [])),
    describeMessage(`Response: ${response.status}`, response, limit),
  ].join('\n')
}

function describeMessage(title: string, message: MockMessage, limit: number): string {
  const lines = [...message.headers].flatMap(([name, values]) => values.map((value) => `${name}: ${value}`))
  const { contentAsString: text, contentAsByteArray: bytes } = message
  if (text.includes('\0') || text.includes('\ufffd')) lines.push('', `(${bytes.length} bytes)`)
  else if (text.length > limit) lines.push('', `${text.slice(0, limit)}… (${text.length - limit} more)`)
  else if (text !== '') lines.push('', text)
  return [title, ...lines].join('\n').replace(/\n(?=.)/g, '\n  ')
}

function show(attributes: Iterable<readonly [string, unknown]> = []): string | undefined {
  const entries = [...attributes]
  return entries.length === 0 ? undefined : inspect(Object.fromEntries(entries), { depth: 3 })
}

/** A later request may have invalidated the session. */
function attempt(describe: () => string | undefined): string | undefined {
  try {
    return describe()
  } catch (error) {
    return String(error)
  }
}

/**
 * Writes the request and the response in full, to standard output by default.
 * @example await mvc.perform(get('/pets')).andDo(print())
 */
export function print(output: { write(text: string): unknown } = process.stdout): ResultHandler {
  return (result) => void output.write(`${describeResult(result, Infinity)}\n`)
}

/** As `print`, to the application's logger at debug level, and to standard error under `NODE_DEBUG=mockmvc`. */
export function log(): ResultHandler {
  // The applications that the kit starts have no logger.
  const debug = debuglog('mockmvc')
  return (result) => {
    const text = describeResult(result, Infinity)
    result.request.native?.log.debug(text)
    debug('%s', text)
  }
}

/** Java's holder of the result handlers. */
export const MockMvcResultHandlers = { print, log } as const
