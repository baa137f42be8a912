import { isXmlName } from './name.js'

export interface XmlName {
  readonly local: string
  /** Empty for none. */
  readonly namespace: string
}

export const XSI = 'http://www.w3.org/2001/XMLSchema-instance'

const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xa;',
  '\r': '&#xd;',
}

/** A map's key may come from a client, and must not become markup. */
export function checkedName(name: string): string {
  if (isXmlName(name)) return name
  throw new TypeError(`${JSON.stringify(name.slice(0, 100))} is not a name that XML allows`)
}

function checked(text: string): string {
  if (FORBIDDEN.test(text)) throw new TypeError('The text has a character that XML does not allow')
  return text
}

const escape = (character: string): string => ESCAPES[character] as string

/** A `>` matters only after `]]`, which the text before this one may end in. */
export function escapeText(text: string): string {
  return checked(text).replace(/[&<\r]|(?<=^|\])>/g, escape)
}

export function attribute(name: string, value: string): string {
  return ` ${name}="${checked(value).replace(/[&<"\t\n\r]/g, escape)}"`
}

export function cdata(text: string): string {
  return `<![CDATA[${checked(text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
}
