import { METHODS } from 'node:http'
import { parseArgs } from 'node:util'
import type { Question } from '../../routing/inspector.js'
import { Mistake } from './mistake.js'

export interface Arguments {
  readonly module: string
  readonly exportName: string | undefined
  readonly json: boolean
  readonly question: Question | undefined
}

/** `undefined` when they ask for help. */
export function readArguments(args: string[]): Arguments | undefined {
  const { values, positionals } = parse(args)
  if (values.help) return undefined
  const { header = [], form = [] } = values
  const [module, method, url, extra] = positionals
  if (module === undefined) throw new Mistake('Name the module of the application, as in: routes dist/app.js')
  if (extra !== undefined) throw new Mistake('There are too many arguments. Put a URL or a header in quotes.')
  const common = { module, exportName: values.export, json: values.json === true }
  if (method === undefined && header.length + form.length === 0) return { ...common, question: undefined }
  if (method === undefined || url === undefined)
    throw new Mistake(`A request needs a method and a URL, as in: routes ${module} GET /pets`)
  if (!METHODS.includes(method.toUpperCase())) throw new Mistake(`"${method}" is not an HTTP method.`)
  const question = {
    method: method.toUpperCase(),
    url: toTarget(url),
    headers: header.map(toHeader),
    form: form.map(toField),
  }
  checkForm(question)
  return { ...common, question }
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        header: { type: 'string', short: 'H', multiple: true },
        form: { type: 'string', short: 'F', multiple: true },
        export: { type: 'string' },
        json: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    })
  } catch (error) {
    throw new Mistake((error as Error).message)
  }
}

/** What a client would send. `URL` is no help: it would tidy the very spelling that is in question. */
function toTarget(url: string): string {
  const target = url.replace(/^https?:\/\/[^/?#]*\/?/i, '/').replace(/#[^]*/, '')
  if (!target.startsWith('/')) throw new Mistake('The URL must start with /, http:// or https://.')
  return target.replace(/[^!-~]+/g, encodeURIComponent)
}

function toHeader(line: string, index: number): [string, string] {
  const [, name, value = ''] = /^([\w!#$%&'*+.^`|~-]+):(.*)$/.exec(line) ?? []
  if (name === undefined) throw new Mistake(`Write header ${index + 1} as 'Name: value'.`)
  return [name, value.trim()]
}

function toField(field: string, index: number): [string, string] {
  const [, name, value = ''] = /^([^=]+)(?:=([^]*))?$/.exec(field) ?? []
  if (name === undefined) throw new Mistake(`Write form field ${index + 1} as name=value.`)
  return [name, value]
}

function checkForm({ headers, form }: Question): void {
  const type = headers.find(([name]) => name.toLowerCase() === 'content-type')?.[1]
  if (
    form.length > 0 &&
    type !== undefined &&
    !/^(multipart\/|application\/x-www-form-urlencoded)/i.test(type)
  )
    throw new Mistake('--form needs the Content-Type of a form. Leave out one of the two.')
}
