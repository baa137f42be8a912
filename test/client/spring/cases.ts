import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { REPLIES } from './replies.js'

/** One line of answers.jsonl. */
export interface Recorded {
  readonly line: string
  readonly sent: string[]
  /** By the name of the reply, which is empty for a case about the request. */
  readonly outcomes: Record<string, string>
}

export const FOLDERS = { client: 'client/spring', web: 'testing/web/spring' }

export const sourcePath = (path: string): string =>
  fileURLToPath(new URL(`../../../../test/${path}`, import.meta.url))

export const linesOf = (path: string): string[] =>
  readFileSync(sourcePath(path), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))

/** A case is an expression, then ` @ ` and the replies or groups of replies to run it on, if any. */
export function parseCase(line: string): { java: string; replies: string[] } {
  const [java = '', names = ''] = line.split(' @ ')
  return { java, replies: names.split(' ').flatMap((name) => Object.keys(REPLIES[name] ?? { [name]: 0 })) }
}
