import { loadPeer } from '../../../support/optional-peer.js'
import { fail } from '../expected.js'

/** A DOM node. */
export interface XmlNode {
  readonly nodeType: number
  readonly nodeName: string
  readonly nodeValue: string | null
  readonly localName: string | null
  readonly namespaceURI: string | null
  readonly textContent: string | null
  readonly childNodes: ArrayLike<XmlNode>
  readonly attributes?: ArrayLike<XmlNode> | null
}

/** Neither fetches nor expands declared entities. Markup that is not well-formed fails the test. */
export async function parseXml(text: string, description = 'XML content'): Promise<XmlNode> {
  const { DOMParser } = await loadPeer('@xmldom/xmldom', 'Matching XML', () => import('@xmldom/xmldom'))
  const onError = (_level: string, message: string): void => {
    if (!message.includes('replacement character')) throw new SyntaxError(message)
  }
  try {
    return new DOMParser({ onError }).parseFromString(text.replace(/^\uFEFF/, ''), 'text/xml')
  } catch (error) {
    return fail(`${description}: ${(error as Error).message}`, text, 'well-formed XML', 'well-formed XML')
  }
}
