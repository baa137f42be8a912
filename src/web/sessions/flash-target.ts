import { unescape } from 'node:querystring'

/** The request that a redirect leads to. */
export interface Target {
  readonly path: string
  readonly params: readonly (readonly [name: string, value: string])[]
}

/** Only there to make a path into a URL. */
const ORIGIN = 'http://localhost'

/** Resolves `location` as a browser that is at `path` does. */
export function targetOf(location: string, path: string): Target {
  const base = path.startsWith('/') ? ORIGIN + path : path
  if (!URL.canParse(location, base)) return { path: location, params: [] }
  const { pathname, search } = new URL(location, base)
  return { path: unescape(pathname), params: search.slice(1).split('&').filter(Boolean).map(toParam) }
}

/** Left encoded, as Spring compares them. */
function toParam(pair: string): [string, string] {
  const [name = '', ...value] = pair.split('=')
  return [name, value.join('=')]
}

/** The request may add a final slash, and parameters of its own. */
export function isFor({ path, params }: Target, url: string): boolean {
  const asked = targetOf(url.startsWith('/') ? ORIGIN + url : url, '/')
  return (
    (asked.path === path || asked.path === `${path}/`) &&
    params.every(([name, value]) => asked.params.some((each) => each[0] === name && each[1] === value))
  )
}
