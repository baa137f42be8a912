import type { SaxesParser } from 'saxes'
import { XSI } from './markup.js'

/** An element. As in Jackson, an attribute counts as a child, and namespaces don't count. */
export interface Element {
  readonly name: string
  readonly children: Element[]
  text: string
  isNil?: boolean
}

const XMLNS = 'http://www.w3.org/2000/xmlns/'

export function parseXml(text: string, Parser: typeof SaxesParser, maxDepth: number): Element {
  const parser = new Parser({ xmlns: true })
  const document: Element = { name: '', children: [], text: '' }
  const open = [document]
  const current = (): Element => open.at(-1) as Element
  const append = (more: string): void => void (current().text += more)

  parser.on('doctype', () => {
    throw new SyntaxError('a DOCTYPE is not allowed')
  })
  parser.on('opentag', ({ local, attributes }) => {
    if (open.length > maxDepth)
      throw new RangeError(`elements nest deeper than ${maxDepth} levels, which is limits.depth`)
    const element: Element = { name: local, children: [], text: '' }
    for (const { uri, local: name, value } of Object.values(attributes)) {
      if (uri === XSI) element.isNil ||= name === 'nil' && (value === 'true' || value === '1')
      else if (uri !== XMLNS) element.children.push({ name, children: [], text: value })
    }
    current().children.push(element)
    open.push(element)
  })
  parser.on('closetag', () => void open.pop())
  parser.on('text', append)
  parser.on('cdata', append)
  parser.write(text).close()
  return document.children[0] as Element
}
