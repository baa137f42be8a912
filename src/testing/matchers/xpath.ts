import { loadPeer } from '../../support/optional-peer.js'
import { assertHolds, assertMatches, fail, matches, type Expected } from './expected.js'
import type { Wrap } from './wrap.js'
import { parseXml, type XmlNode } from './xml/document.js'

/** Namespace URIs by the prefixes that an expression uses. */
export type Namespaces = Readonly<Record<string, string>> | ReadonlyMap<string, string>

interface Result {
  stringValue(): string
  numberValue(): number
  booleanValue(): boolean
  toArray?(): XmlNode[]
}

interface Library {
  parse(expression: string): { evaluate(options: object): Result }
}

function dropNamespaces(node: XmlNode): void {
  if (node.namespaceURI) Object.assign(node, { prefix: null, namespaceURI: null })
  Array.from(node.childNodes ?? []).forEach(dropNamespaces)
}

async function evaluate(content: string, expression: string, namespaces?: Namespaces): Promise<Result> {
  // By a variable: the package's typings would bring the DOM's into every program.
  const name = 'xpath'
  const library = await loadPeer(name, 'xpath()', () => import(name) as Promise<{ default: Library }>)
  const node = await parseXml(content)
  const uris = namespaces instanceof Map ? (Object.fromEntries(namespaces) as object) : (namespaces ?? {})
  // Without namespaces Spring's parser ignores them, so `/feed` finds a feed that has one.
  if (Object.keys(uris).length === 0) dropNamespaces(node)
  try {
    return library.default.parse(expression).evaluate({ node, namespaces: uris })
  } catch (cause) {
    throw new SyntaxError(`Invalid XPath "${expression}": ${(cause as Error).message}`, { cause })
  }
}

export function xpathAssertions<R>(expression: string, wrap: Wrap<R>, namespaces?: Namespaces) {
  const label = `XPath "${expression}"`
  const check = (judge: (result: Result) => void): R =>
    wrap(async ({ contentAsString }) => judge(await evaluate(contentAsString, expression, namespaces)))
  const nodes = (judge: (found: XmlNode[], markup: string[]) => void): R =>
    check((result) => {
      if (!result.toArray) throw new TypeError(`${label} gives no nodes. Use string, number or booleanValue.`)
      const found = result.toArray()
      judge(found, found.map(String))
    })
  return {
    exists: (): R => nodes((found, markup) => assertHolds(label, markup, found.length > 0, 'a node')),
    doesNotExist: (): R =>
      nodes((found, markup) => assertHolds(label, markup, found.length === 0, 'no node')),
    nodeCount: (expected: Expected<number>): R =>
      nodes((found) => assertMatches(`Node count of ${label}`, found.length, expected)),
    /** Judges the first node found. */
    node: (expected: Expected<XmlNode>): R =>
      nodes(([first], markup) => {
        if (!matches(first, expected)) fail(label, markup[0], expected)
      }),
    nodeList: (expected: Expected<XmlNode[]>): R =>
      nodes((found, markup) => {
        if (!matches(found, expected)) fail(label, markup, expected)
      }),
    string: (expected: Expected<string>): R =>
      check((result) => assertMatches(label, result.stringValue(), expected)),
    number: (expected: Expected<number>): R =>
      check((result) => assertMatches(label, result.numberValue(), expected)),
    /** True when the text is `true`, in any case. */
    booleanValue: (expected: boolean): R =>
      check((result) => assertMatches(label, result.stringValue().toLowerCase() === 'true', expected)),
  }
}

export type XpathAssertions<R> = ReturnType<typeof xpathAssertions<R>>
