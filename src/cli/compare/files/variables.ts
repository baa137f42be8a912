import { randomInt, randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CommandError } from '../../command-error.js'
import type { Credentials } from '../credentials.js'
import { isObject, readJson } from './json-values.js'
import { readText } from './text.js'

export type Variables = ReadonlyMap<string, string>

/** Fills in each `{{name}}`. A value may name other variables. */
export function expand(
  text: string,
  variables: Variables,
  credentials: Credentials,
  within: string[] = [],
): string {
  return text.replace(/\{\{\s*([^{}"\s][^{}"\n]*)\}\}/g, (_, written: string) => {
    const name = written.trim()
    if (within.includes(name)) throw new CommandError(`the variable {{${name}}} refers to itself.`)
    const defined = variables.get(name)
    const value =
      defined === undefined ? dynamic(name) : expand(defined, variables, credentials, [...within, name])
    if (value === undefined)
      throw new CommandError(`{{${name}}} has no value. Give it one with --var '${name}=…' or --env NAME.`)
    if (credentials.isSecret(name)) credentials.add(value)
    return value
  })
}

function dynamic(name: string): string | undefined {
  if (['$uuid', '$guid', '$random.uuid'].includes(name)) return randomUUID()
  if (name === '$timestamp') return String(Math.floor(Date.now() / 1000))
  if (name === '$isoTimestamp' || name === '$datetime iso8601') return new Date().toISOString()
  const [isRandom, min = 0, max = 1000] = /^\$randomInt(?: +(-?\d{1,12}) +(-?\d{1,12}))?$/.exec(name) ?? []
  if (isRandom && Number(min) < Number(max)) return String(randomInt(Number(min), Number(max)))
  const [, variable] = /^\$(?:env\.|processEnv +)(\w+)$/.exec(name) ?? []
  return variable && process.env[variable]
}

/** IntelliJ's environment of that name, from beside a `.http` file. Every private value is a credential. */
export function readEnvironment(file: string, name: string, credentials: Credentials): Variables {
  const variables = new Map<string, string>()
  const known = new Set<string>()
  for (const kind of ['env', 'private.env']) {
    const path = join(dirname(file), `http-client.${kind}.json`)
    const environments = existsSync(path) ? readJson(path, readText(path)) : {}
    if (!isObject(environments)) throw new CommandError(`${path}: expected an object of environments.`)
    for (const key of Object.keys(environments)) known.add(key)
    const entries = [environments.$shared, environments[name]]
      .filter(isObject)
      .flatMap((each) => Object.entries(each))
    for (const [key, value] of entries) {
      if (typeof value === 'object') continue
      const text = typeof value === 'string' ? value : JSON.stringify(value)
      variables.set(key, text)
      if (kind === 'private.env') credentials.add(text)
    }
  }
  if (known.has(name)) return variables
  const found = known.size > 0 ? `There are: ${[...known].join(', ')}.` : 'There is no http-client.env.json.'
  throw new CommandError(`No environment "${name}" beside ${file}. ${found}`)
}
