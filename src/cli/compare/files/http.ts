import { dirname, resolve } from 'node:path'
import type { Credentials } from '../credentials.js'
import { headerText, toHeaders, type Request } from '../exchange.js'
import type { Options } from '../options.js'
import type { Entry } from './entry.js'
import { parseBlocks, type Written } from './http-syntax.js'
import { readBytes, readText } from './text.js'
import { expand, readEnvironment } from './variables.js'

type Fill = (text: string) => string

/** The `.http` files of IntelliJ's HTTP Client and VS Code's REST Client. */
export function readHttp(file: string, text: string, options: Options, credentials: Credentials): Entry[] {
  const blocks = parseBlocks(file, text)
  const environment = options.env === undefined ? [] : readEnvironment(file, options.env, credentials)
  // A variable holds from its definition on. Above its first definition, that one holds.
  const defined = new Map(blocks.flatMap((block) => block.variables).reverse())
  return blocks.flatMap(({ variables: own, request }) => {
    for (const [name, value] of own) defined.set(name, value)
    if (!request) return []
    const variables = new Map([...environment, ...defined, ...options.variables])
    const fill: Fill = (template) => expand(template, variables, credentials)
    return {
      where: `${file}:${request.line}`,
      method: request.method,
      build: () => build(file, request, fill),
    }
  })
}

function build(file: string, written: Written, fill: Fill): Request {
  const url = fill(written.url).trim()
  const headers = toHeaders(written.headers.map(([name, value]) => [fill(name), fill(value)]))
  if (typeof headers.authorization === 'string') headers.authorization = encodeBasic(headers.authorization)
  const type = headerText(headers, 'content-type') ?? ''
  return {
    method: written.method,
    url: /^(\/|\*$|[a-z]+:\/\/)/i.test(url) ? url : `http://${url}`,
    headers,
    ...(written.body.length > 0 && {
      body: bodyOf(file, written.body, type, fill).toString('base64'),
      encoding: 'base64',
    }),
    session: written.usesCookies ? file : undefined,
  }
}

/** Both editors take `Basic user password` and `Basic user:password`. */
function encodeBasic(value: string): string {
  const [, user, password] = /^Basic\s+([^\s:]+)(?::|\s+)(.*)$/i.exec(value) ?? []
  return user === undefined ? value : `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`
}

function bodyOf(file: string, lines: string[], type: string, fill: Fill): Buffer {
  const isForm = /urlencoded/i.test(type)
  const isMultipart = /^multipart\//i.test(type)
  const lineEnd = Buffer.from(isMultipart ? '\r\n' : isForm ? '' : '\n')
  const parts = lines.map((line) => {
    const [, withVariables, name] = /^<(@)?\s+(\S.*)$/.exec(line) ?? []
    if (name === undefined)
      return Buffer.from(fill(isForm ? line.trim().replace(/\s*([=&])\s*/g, '$1') : line))
    const path = resolve(dirname(file), fill(name.trim()))
    return withVariables ? Buffer.from(fill(readText(path))) : readBytes(path)
  })
  const ended = parts.flatMap((part) => [part, lineEnd])
  return Buffer.concat(isMultipart ? ended : ended.slice(0, -1))
}
