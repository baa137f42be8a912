// A reporter for node:test: a line for each file, every failure in full, then Node's own counts.
import { relative } from 'node:path'
import { inspect } from 'node:util'

export default async function* report(events) {
  let lastFile
  const overHttp2 = []
  for await (const { type, data } of events) {
    if (type === 'test:start' && data.nesting === 0 && data.file !== lastFile) {
      lastFile = data.file
      yield `${relative('.', data.file)}\n`
    } else if (type === 'test:fail' && !data.todo) {
      yield describeFailure(data)
    } else if (type === 'test:stdout' || type === 'test:stderr') {
      const [, requests] = /^requests over HTTP\/2: (\d+)\n?$/.exec(data.message) ?? []
      if (requests) overHttp2.push(Number(requests))
      else yield data.message
    } else if (type === 'test:diagnostic') {
      yield `ℹ ${data.message}\n`
    }
  }
  if (overHttp2.length > 0)
    yield `ℹ over HTTP/2: ${overHttp2.reduce((a, b) => a + b)} requests in ${overHttp2.length} files\n`
}

function describeFailure({ name, file, line, details: { error } }) {
  // The subtests have already been shown.
  if (error.failureType === 'subtestsFailed') return `✖ ${name}\n`
  const cause = inspect(error.cause ?? error, { depth: 4 }).replaceAll(/^/gm, '    ')
  return `\n✖ ${name} (${relative('.', file)}:${line})\n${cause}\n\n`
}
