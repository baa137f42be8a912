import { fail } from '../expected.js'
import { parseXml, type XmlNode } from './document.js'

const ELEMENT = 1
const TEXT = 3
const CDATA = 4
const XMLNS = 'http://www.w3.org/2000/xmlns/'

const nameOf = (node: XmlNode): string => `{${node.namespaceURI ?? ''}}${node.localName ?? ''}`

/** Equal for nodes that differ only in order, prefixes, comments and the space around text. */
function canonical(node: XmlNode): string {
  const attributes = Array.from(node.attributes ?? [])
    .filter(({ namespaceURI }) => namespaceURI !== XMLNS)
    .map((attribute) => `${nameOf(attribute)}=${JSON.stringify(attribute.nodeValue?.trim())}`)
  const elements: string[] = []
  const runs = ['']
  for (const child of Array.from(node.childNodes)) {
    if (child.nodeType === TEXT || child.nodeType === CDATA) runs[runs.length - 1] += child.nodeValue ?? ''
    if (child.nodeType !== ELEMENT) continue
    elements.push(canonical(child))
    runs.push('')
  }
  const text = JSON.stringify(runs.map((run) => run.trim()).filter(Boolean))
  return `<${nameOf(node)} ${attributes.sort().join(' ')}>${text}${elements.sort().join('')}</>`
}

export async function assertXml(content: string, expected: string): Promise<void> {
  const wanted = canonical(await parseXml(expected.trim(), 'The expected XML'))
  if (canonical(await parseXml(content)) !== wanted) fail('XML content', content, expected)
}
