import type { FastifyInstance } from 'fastify'
import { Incoming, type RawRequest, type ReceivedBody } from '../handler/incoming.js'
import { formatMediaExpression } from '../mapping/media-expression.js'
import { formatNameValue } from '../mapping/name-value-condition.js'
import { endOfPath, parseRequestPath } from '../mapping/request-path.js'
import { formatVersion } from '../mapping/version-condition.js'
import { FormFields } from '../messages/form.js'
import type { Endpoint } from './endpoint.js'
import { explain } from './explain.js'
import type { Answer, Inspector, MappingRow, Question } from './inspector.js'
import { judge } from './judge.js'
import type { ServerRouter } from './server-router.js'

export function inspect(router: ServerRouter, fastify: FastifyInstance): Inspector {
  return {
    mappings: () => router.table.targets.map(toRow),
    explain: (question) => answer(question, router, fastify),
  }
}

function toRow({ mapping, method }: Endpoint): MappingRow {
  const { version } = mapping
  return {
    handler: String(method),
    name: mapping.name,
    methods: mapping.methods,
    paths: mapping.patterns.map(({ text }) => text),
    params: mapping.params.map(formatNameValue),
    headers: mapping.headers.map(formatNameValue),
    consumes: mapping.consumes.map(formatMediaExpression),
    produces: mapping.produces.map(formatMediaExpression),
    version: version && formatVersion(version.version) + (version.isBaseline ? '+' : ''),
  }
}

/** Takes the steps that a request takes, up to the verdict. */
function answer(question: Question, router: ServerRouter, fastify: FastifyInstance): Answer {
  const raw = toRawRequest(question)
  if (router.isUnusual(question.url)) router.normalise(raw)
  const { candidates, verdict: early, restoreUrl } = router.decisionFor(raw)
  const url = (raw.url = restoreUrl ?? (raw.url as string))
  const incoming = Incoming.of(raw)
  if (incoming.awaitsForm) incoming.body = toBody(question, incoming.isMultipart)
  const verdict = early ?? judge(candidates, incoming)

  const path = url.slice(0, endOfPath(url))
  if (parseRequestPath(path) === undefined)
    return { outcome: 'refused', status: 400, message: 'The path has a malformed escape', candidates: [] }
  const isOwnRoute =
    verdict.kind === 'match' &&
    verdict.patterns.some((pattern) => router.unconstrained.has(pattern) && pattern.isLiteral)
  // Only plain paths: the router would read anything else as the syntax of a route.
  const hostRoute =
    !isOwnRoute && /^[\w/.~-]*$/.test(path) && fastify.hasRoute({ method: question.method, url: path })
  return {
    ...explain(verdict, candidates, incoming),
    ...(verdict.kind === 'match' && { variables: { ...verdict.variables } }),
    ...(verdict.kind === 'error' && { message: verdict.error.message }),
    ...(hostRoute && { hostRoute }),
  }
}

function toRawRequest({ method, url, headers: lines, form }: Question): RawRequest {
  const headers = Object.create(null) as Record<string, string>
  for (const [spelled, value] of lines) {
    const name = spelled.toLowerCase()
    // Node keeps the first Content-Type, and joins the lines of a list.
    if (headers[name] === undefined) headers[name] = value
    else if (name !== 'content-type') headers[name] += `, ${value}`
  }
  if (form.length > 0) headers['content-type'] ??= 'application/x-www-form-urlencoded'
  // Routing only asks whether there is a body.
  if (headers['content-type'] !== undefined && headers['content-length'] === undefined)
    headers['transfer-encoding'] ??= 'chunked'
  return { method, url, headers, rawHeaders: lines.flat(), httpVersionMajor: 1 } as unknown as RawRequest
}

function toBody({ form: fields }: Question, isMultipart: boolean): ReceivedBody {
  // The registration's limit applies when these join the query's.
  const form = new FormFields(Infinity)
  for (const [name, value] of fields) form.add(name, value)
  const upload = isMultipart ? { parts: [], size: 0, keepFor: () => undefined } : undefined
  return { bytes: Buffer.alloc(0), form, upload }
}
