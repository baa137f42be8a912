#!/usr/bin/env node
import { createRequire } from 'node:module'
import { CommandError } from './command-error.js'

interface Command {
  usage: string
  run(args: string[]): Promise<number>
}

const commands = new Map<string, () => Promise<Command>>([
  ['routes', () => import('./routes/command.js')],
  ['compare', () => import('./compare/command.js')],
])

const usage = `Usage: spring-mapping <command> [options]

Commands:
  routes    print an application's mappings, or explain which handler takes a request
  compare   send the same requests to two services, and show how their answers differ

Options:
  -h, --help      show this text; after a command, that command's
  -v, --version   show the version`

function print(text: string): number {
  console.log(text.trimEnd())
  return 0
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new CommandError(`Name a command.\n\n${usage}`)
  if (name === 'help' && args[0] !== undefined) return main([args[0], '--help'])
  if (['help', '--help', '-h'].includes(name)) return print(usage)
  if (name === '--version' || name === '-v')
    return print(createRequire(import.meta.url)('fastify-spring-mapping/package.json').version)
  const load = commands.get(name)
  if (!load) throw new CommandError(`There is no command "${name.split('=')[0]}".\n\n${usage}`)
  const command = await load()
  return args.includes('--help') || args.includes('-h') ? print(command.usage) : command.run(args)
}

function report(error: unknown): number {
  console.error(error instanceof CommandError ? `spring-mapping: ${error.message}` : error)
  return 2
}

/** An application that `routes` loaded may hold timers or sockets, so the process is ended once its output is out. */
function exit(code: number): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)))
}

// A reader such as `head` may leave early. The run still ends with its own exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(report(error))
})
void main(process.argv.slice(2)).catch(report).then(exit)
