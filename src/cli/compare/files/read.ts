import { extname } from 'node:path'
import type { Credentials } from '../credentials.js'
import type { Options } from '../options.js'
import type { Entry } from './entry.js'
import { readHar } from './har.js'
import { readHttp } from './http.js'
import { readJsonLines } from './jsonl.js'
import { readText } from './text.js'

/** Picks the format by the file's extension, or else by how its text starts. */
export function readRequests(file: string, options: Options, credentials: Credentials): Entry[] {
  const text = readText(file, options.encoding)
  const extension = extname(file).toLowerCase()
  if (extension === '.har') return readHar(file, text)
  if (extension === '.jsonl' || extension === '.ndjson') return readJsonLines(file, text)
  if (extension === '.http' || extension === '.rest' || !/^\s*(\[\s*)?\{\s*"/.test(text))
    return readHttp(file, text, options, credentials)
  return /^\s*\{\s*"log"/.test(text) ? readHar(file, text) : readJsonLines(file, text)
}
