import { createHash } from 'node:crypto'
import { CommandError } from '../command-error.js'
import type { Credentials } from './credentials.js'
import { headerLines, headerText, type Request } from './exchange.js'
import { at } from './files/entry.js'
import { readRequests } from './files/read.js'
import type { Options } from './options.js'
import { prepare, type Prepared } from './prepare.js'

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']
const METHOD_OVERRIDES = ['x-http-method-override', 'x-http-method', 'x-method-override']

/** A request without its credentials: how the output and a recording name it. */
export interface Identity {
  method: string
  url: string
  digest: string
}

export interface Step {
  where: string
  request: Request
  identity: Identity
}

export interface Plan {
  steps: Step[]
  /** The method of each request that was left out as unsafe. */
  unsafe: string[]
  elsewhere: number
  skipped: number
}

type Located = Prepared & { where: string }

/** Reads and checks every file before anything is sent. */
export function makePlan(options: Options, credentials: Credentials): Plan {
  const unsafe: string[] = []
  const admits = (method: string) => {
    const isAllowed =
      options.allowed.includes('ALL') || [...SAFE_METHODS, ...options.allowed].includes(method)
    if (!isAllowed) unsafe.push(/^[A-Z-]{1,20}$/.test(method) ? method : 'other')
    return isAllowed
  }
  const all = options.files
    .flatMap((file) => readRequests(file, options, credentials))
    .filter(({ method }) => admits(method))
    .map(({ where, build }) => ({ where, ...at(where, () => prepare(build())) }))
    .filter(({ request }) => overridingMethods({ ...request.headers, ...options.headers }).every(admits))

  credentials.learn({ url: '', headers: options.headers })
  const ours = ofOneService(all, options.from)
  for (const { request } of ours) credentials.learn(request)
  const steps = ours
    .filter(({ request }) => !options.skipped.some((skip) => skip.test(`${request.method} ${request.url}`)))
    .map(({ where, request }) => ({ where, request, identity: identify(request, credentials) }))
  return { steps, unsafe, elsewhere: all.length - ours.length, skipped: ours.length - steps.length }
}

function overridingMethods(headers: Request['headers']): string[] {
  return METHOD_OVERRIDES.flatMap((name) => headerText(headers, name)?.toUpperCase() ?? [])
}

/** A capture holds requests to third parties too, whose credentials are not for the compared services. */
function ofOneService(all: Located[], from: URL | undefined): Located[] {
  if (!from) {
    const origins = [...new Set(all.flatMap(({ origin }) => origin ?? []))]
    if (origins.length <= 1) return all
    throw new CommandError(
      `The requests are for ${origins.length} hosts: ${origins.join(', ')}.\nSay which is the service's with --from URL.`,
    )
  }
  const prefix = from.pathname.replace(/\/+$/, '')
  return all.flatMap((each) => {
    if (each.origin === undefined) return each
    const rest = each.request.url.slice(prefix.length)
    if (each.origin !== from.origin || !each.request.url.startsWith(prefix) || /^[^/?]/.test(rest)) return []
    return { ...each, request: { ...each.request, url: rest.startsWith('/') ? rest : `/${rest}` } }
  })
}

/** Recordings hold this digest: a change to it needs a new version of their format. */
function identify({ method, url, headers, body, encoding }: Request, credentials: Credentials): Identity {
  const lines = headerLines(credentials.hideInHeaders(headers)).map(([name, value]) => `${name}: ${value}\n`)
  const content = credentials.hide(Buffer.from(body ?? '', encoding).toString())
  const digest = createHash('sha256')
    .update(`${lines.sort().join('')}\n${content}`)
    .digest('hex')
  return { method, url: credentials.hide(url), digest: digest.slice(0, 8) }
}
