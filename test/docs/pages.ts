import { readdirSync, readFileSync } from 'node:fs'

export interface Page {
  /** From the repository's root. */
  readonly path: string
  readonly text: string
}

export interface Snippet {
  readonly page: string
  /** The page's line on which the code starts. */
  readonly line: number
  readonly code: string
}

const FENCED = /^( *)(`{3,}|~{3,}) *(\w*).*\n([^]*?)^ *\2 *$/gm

export const readPage = (path: string): Page => ({
  path,
  text: readFileSync(path, 'utf8').replaceAll('\r\n', '\n'),
})

export function readManual(): Page[] {
  const docs = readdirSync('docs').filter((name) => name.endsWith('.md'))
  return ['README.md', ...docs.map((name) => `docs/${name}`)].map(readPage)
}

export function snippetsOf({ path, text }: Page): Snippet[] {
  return [...text.matchAll(FENCED)].flatMap(({ 1: indent = '', 3: language, 4: code = '', index }) => {
    if (language !== 'ts' && language !== 'typescript') return []
    const line = text.slice(0, index).split('\n').length + 1
    return [{ page: path, line, code: code.replace(new RegExp(`^${indent}`, 'gm'), '') }]
  })
}

export const proseOf = ({ text }: Page): string => text.replace(FENCED, '')
