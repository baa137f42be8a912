import { inspect } from 'node:util'
import { inspectorOf, type Inspector } from '../../routing/inspector.js'
import { readArguments, type Arguments } from './arguments.js'
import { formatAnswer, formatMappings } from './format.js'
import { Mistake } from './mistake.js'
import { withApp } from './with-app.js'

export const usage = `spring-mapping routes <module> [<method> <url>] [options]

Lists every mapping. Given a request, says which handler wins and why each rival loses. No handler runs.
The module exports a Fastify instance, a function that builds one, a plugin, or the plugin's options.

  -H, --header 'Name: value'  a header of the request; repeatable
  -F, --form name=value       a form field of the request; repeatable
      --export <name>         the export to use, in place of the default or the only one
      --json                  print JSON
  -h, --help                  print this

Exits with 0, with 1 when the request is refused, or with 2 when there is no answer.`

interface Result {
  readonly text: string
  readonly code: number
}

/** Resolves to the exit code, and then ends the process if the application has left anything open. */
export async function run(args: string[]): Promise<number> {
  const { stdout, stderr } = process
  const [print, warn] = [stdout.write.bind(stdout), stderr.write.bind(stderr)]
  // Standard output holds only the answer, whatever the application prints.
  stdout.write = warn
  // A reader such as `head` may stop early.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  const { text, code } = await execute(args).catch((error: unknown) => ({ text: describe(error), code: 2 }))
  await new Promise((resolve) => (code === 2 ? warn : print)(`${text}\n`, resolve))
  setTimeout(() => process.exit(code)).unref()
  return code
}

async function execute(args: string[]): Promise<Result> {
  const parsed = readArguments(args)
  if (parsed === undefined) return { text: usage, code: 0 }
  return withApp(parsed.module, parsed.exportName, async ({ server }) => {
    const inspector = await inspectorOf(server)
    if (inspector) return report(inspector, parsed)
    throw new Mistake(
      "The application doesn't register fastify-spring-mapping, or registers a version that this command can't read. Run the application's own copy: npx spring-mapping",
    )
  })
}

function report(inspector: Inspector, { question, json }: Arguments): Result {
  if (question === undefined) {
    const mappings = inspector.mappings()
    return { text: json ? JSON.stringify(mappings, null, 2) : formatMappings(mappings), code: 0 }
  }
  const answer = inspector.explain(question)
  return {
    text: json ? JSON.stringify(answer, null, 2) : formatAnswer(answer),
    code: (answer.status ?? 200) >= 400 ? 1 : 0,
  }
}

function describe(error: unknown): string {
  // By its code, since the class may be another copy's.
  const isReport = (error as { code?: unknown } | undefined)?.code === 'SPRING_STARTUP_FAILED'
  return error instanceof Mistake || isReport
    ? (error as Error).message
    : `The application failed to start.\n${inspect(error)}`
}
