import { parseArgs } from 'node:util'
import { CommandError, messageOf } from '../command-error.js'
import { toHeaders } from './exchange.js'
import { fieldPattern } from './field-pattern.js'
import { checkHeader } from './prepare.js'
import { DEFAULT_TIMEOUT_MS } from './send.js'

const one = { type: 'string' } as const
const many = { type: 'string', multiple: true } as const
const FLAGS = {
  expected: one,
  actual: one,
  record: one,
  from: one,
  env: one,
  encoding: one,
  timeout: one,
  allow: many,
  skip: many,
  header: { ...many, short: 'H' },
  var: many,
  ignore: many,
  'ignore-header': many,
  'ignore-text': many,
  secret: many,
  reveal: many,
} as const

export type Options = ReturnType<typeof readOptions>

export function readOptions(args: string[]) {
  const { values, positionals: files } = parse(args)
  const { expected, actual, record, env, encoding } = values
  if (!expected) throw mistake('--expected is missing: give the URL of the Java service, or a recording.')
  if (!actual && !record) throw mistake('Give --actual URL to compare, or --record FILE to record.')
  if (record && !isUrl(expected)) throw mistake('--record needs a URL for --expected.')
  if (files.length === 0) throw mistake('Name a file of requests: .har, .http or .jsonl.')
  const timeout = Number(values.timeout ?? DEFAULT_TIMEOUT_MS)
  if (!Number.isInteger(timeout) || timeout < 1 || timeout >= 2 ** 31)
    throw mistake('--timeout takes a whole number of milliseconds, such as 5000.')
  const headers = pairs('--header', ':', values.header).map(([name, value]) =>
    checkHeader(name, value.trim()),
  )
  return {
    files,
    expected,
    actual,
    record,
    env,
    encoding,
    timeout,
    from: values.from === undefined ? undefined : baseUrl('--from', values.from),
    allowed: list(values.allow).map((method) => method.toUpperCase()),
    skipped: patterns('--skip', values.skip, ''),
    headers: toHeaders(headers),
    variables: new Map(pairs('--var', '=', values.var)),
    ignored: {
      fields: (values.ignore ?? [])
        .flatMap((each) => (each.startsWith('$') ? each : list([each])))
        .map(fieldPattern),
      headers: list(values['ignore-header']).map((name) => name.toLowerCase()),
      texts: patterns('--ignore-text', values['ignore-text'], 'g'),
    },
    names: { secret: list(values.secret), revealed: list(values.reveal) },
  }
}

export const isUrl = (text: string) => /^[a-z][a-z\d+.-]*:\/\//i.test(text)

/** The text is never quoted back, since it may hold a password. */
export function baseUrl(flag: string, text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash)
    throw mistake(`${flag} takes an http or https URL without a query, such as http://localhost:8080.`)
  if (url.username || url.password)
    throw mistake(`${flag} takes no credentials. Use --header 'Authorization: Basic …'.`)
  return url
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    throw mistake(messageOf(error).replace(/ To specify a positional.*/s, ''))
  }
}

const mistake = (text: string) => new CommandError(`${text}\nSee: spring-mapping compare --help`)

const list = (values: string[] = []) => values.flatMap((value) => value.split(/[\s,]+/)).filter(Boolean)

function pairs(flag: string, separator: string, values: string[] = []): [string, string][] {
  return values.map((value) => {
    const at = value.indexOf(separator)
    if (at < 1) throw mistake(`${flag} takes name${separator}value.`)
    return [value.slice(0, at).trim(), value.slice(at + 1)]
  })
}

function patterns(flag: string, sources: string[] = [], flags: string): RegExp[] {
  try {
    return sources.map((source) => new RegExp(source, flags))
  } catch (error) {
    throw mistake(`${flag}: ${messageOf(error)}`)
  }
}
