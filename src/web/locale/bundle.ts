import { readdirSync, readFileSync } from 'node:fs'
import { basename as nameOf, dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseProperties } from '../../context/properties-file.js'
import { memoize } from '../../http/bounded-cache.js'
import { Problem } from '../../support/problem.js'
import { candidatesOf } from './candidates.js'
import { Locale } from './locale.js'

/** The files of one basename. */
export type Bundle = (code: string, locale: Locale) => string | undefined

interface Settings {
  readonly encoding?: string
  readonly fallbackToSystemLocale?: boolean
}

type Messages = ReadonlyMap<string, string>

const EXTENSION = '.properties'
const ENDING = /^(?:_([a-z]{2,3}(?:[_-][\w-]+)?))?\.properties$/i

/** Reads every file now, so that no request ever names one. */
export function readBundle(basename: string | URL, settings: Settings): Bundle {
  const path = basename instanceof URL ? fileURLToPath(basename) : resolve(basename)
  const files = new Map<string, Messages>()
  for (const name of namesIn(dirname(path))) {
    const match = name.startsWith(nameOf(path)) && ENDING.exec(name.slice(nameOf(path).length))
    if (!match) continue
    const ending = (match[1] ?? '').replaceAll('-', '_').toLowerCase()
    const file = join(dirname(path), name)
    if (files.has(ending)) throw badFile(file, 'another file is for the same locale.', 'Merge the two.')
    files.set(ending, readMessages(file, settings.encoding))
  }
  if (files.size === 0) {
    const fix = `Give the path of the files without a locale or ${EXTENSION}, such as "i18n/messages".`
    throw new Problem('SPRING_BAD_MESSAGES', `there is no ${path}${EXTENSION}, in any language.`, fix)
  }
  const filesOf = (locale: Locale): Messages[] =>
    candidatesOf(locale).flatMap((ending) => files.get(ending.toLowerCase()) ?? [])
  const base = files.get('')
  const chainOf = memoize((key) => {
    const own = filesOf(new Locale(...(key.split('/') as [string])))
    const isCovered = own.length > 0 || settings.fallbackToSystemLocale === false || (key === '///' && base)
    return [...(isCovered ? own : filesOf(Locale.getDefault())), ...(base ? [base] : [])]
  })
  return (code, { language, country, variant, script }) =>
    chainOf(`${language}/${country}/${variant}/${script}`)
      .find((messages) => messages.has(code))
      ?.get(code)
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return []
    throw badFile(folder, `it can't be read: ${(error as Error).message}.`, 'Check its permissions.')
  }
}

function readMessages(file: string, encoding: string | undefined): Messages {
  try {
    const bytes = readFileSync(file)
    const text = encoding && new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return parseProperties(text ? Buffer.from(text) : bytes)
  } catch (error) {
    const fix = 'Save it as UTF-8, or name its encoding in messages.encoding.'
    throw badFile(
      file,
      error instanceof Problem ? error.description : `it can't be read: ${(error as Error).message}.`,
      fix,
    )
  }
}

function badFile(file: string, description: string, fix: string): Problem {
  return new Problem('SPRING_BAD_MESSAGES', description, fix, file)
}
