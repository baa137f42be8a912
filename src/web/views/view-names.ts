import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'
import { ResponseStatusException } from '../../http/index.js'
import { pageOf } from './state.js'
import { splitPath } from './urls.js'

export const REDIRECT = 'redirect:'
export const FORWARD = 'forward:'

/** True when a path, joined to a folder, stays in it on every system. */
export function staysInside(path: string): boolean {
  // Windows drops the spaces that end a segment, and reads a colon as a drive or a stream.
  return !/[\\:\p{Cc}]/u.test(path) && !path.split('/').some((segment) => /^\.\.[. ]*$/.test(segment))
}

/** The path below the prefix, without its extension. The client chose it, so it may only be a plain name. */
export function defaultViewName(exchange: Exchange, setup: Setup): string {
  const [, segments] = splitPath(exchange, setup)
  // Escapes stay, so none can turn into a separator.
  const name = segments
    .join('/')
    .replace(/\/$/, '')
    .replace(/\.[^./]*$/, '')
  if (!staysInside(name) || !segments.every(staysInside)) throw noSuchPage()
  return (pageOf(exchange).defaultName = name)
}

export function noSuchPage(cause?: Error): Error {
  return new ResponseStatusException(404, 'The path names no view', cause)
}
