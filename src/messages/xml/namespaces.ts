import { attribute, checkedName, type XmlName } from './markup.js'

/** The namespaces in force inside an element. */
export interface Scope {
  readonly unprefixed: string
  readonly prefixes: ReadonlyMap<string, string>
  /** How many prefixes the whole document has made up. */
  readonly count: { value: number }
}

export function rootScope(): Scope {
  return {
    unprefixed: '',
    prefixes: new Map([['http://www.w3.org/XML/1998/namespace', 'xml']]),
    count: { value: 0 },
  }
}

/** An element's start tag, with the namespace declarations that it needs. */
export class Tag {
  readonly #name: string
  #attributes = ''

  constructor(
    { local, namespace }: XmlName,
    public scope: Scope,
    isRoot = false,
  ) {
    if (namespace !== scope.unprefixed && (namespace === '' || isRoot)) {
      this.#attributes = attribute('xmlns', namespace)
      this.scope = { ...scope, unprefixed: namespace }
    }
    this.#name = (namespace === this.scope.unprefixed ? '' : this.prefixOf(namespace)) + checkedName(local)
  }

  set({ local, namespace }: XmlName, value: string, prefix?: string): this {
    const name = (namespace === '' ? '' : this.prefixOf(namespace, prefix)) + checkedName(local)
    this.#attributes += attribute(name, value)
    return this
  }

  around(content: string | undefined): string {
    const start = `<${this.#name}${this.#attributes}`
    return content === undefined ? `${start}/>` : `${start}>${content}</${this.#name}>`
  }

  private prefixOf(namespace: string, wanted?: string): string {
    const { prefixes, count } = this.scope
    const known = prefixes.get(namespace)
    if (known) return `${known}:`
    // The prefixes that clients of a Jackson service see.
    const prefix = wanted ?? `wstxns${++count.value}`
    this.#attributes += attribute(`xmlns:${prefix}`, namespace)
    this.scope = { ...this.scope, prefixes: new Map(prefixes).set(namespace, prefix) }
    return `${prefix}:`
  }
}
