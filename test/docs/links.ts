import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { proseOf, readPage, type Page } from './pages.js'

export interface Link {
  readonly path: string
  readonly anchor: string | undefined
}

/** The relative links in some of a page's Markdown, with paths from the repository's root. */
export function linksIn(markdown: string, page: Page): Link[] {
  const targets = markdown.replace(/`[^`\n]*`/g, '').matchAll(/(?:\]\(|(?:href|src)="|^\[.+\]: )([^\s)"]+)/gm)
  return Array.from(targets, ([, target = '']) => target)
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [file, anchor] = decodeURI(target).split('#')
      return { path: file ? posix.join(posix.dirname(page.path), file) : page.path, anchor }
    })
}

export function brokenLinks(page: Page): string[] {
  const resolves = ({ path, anchor }: Link) =>
    existsSync(path) && (anchor === undefined || anchorsOf(readPage(path)).includes(anchor))
  return linksIn(proseOf(page), page)
    .filter((link) => !resolves(link))
    .map(({ path, anchor }) => `${page.path} -> ${path}${anchor === undefined ? '' : `#${anchor}`}`)
}

/** As GitHub makes them. */
function anchorsOf(page: Page): string[] {
  const slugs = Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length
    return earlier === 0 ? slug : `${slug}-${earlier}`
  })
}
