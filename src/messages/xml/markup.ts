export interface XmlName {
  readonly local: string
  /** Empty for none. */
  readonly namespace: string
}

export const XSI = 'http://www.w3.org/2001/XMLSchema-instance'

const START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`
const NAME = new RegExp(String.raw`^[${START}][\u0300-\u036f${START}\d.\xb7\u203f\u2040-]*$`, 'u')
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

export function isXmlName(name: string): boolean {
  return NAME.test(name)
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
