import { isIPv6 } from 'node:net'
import { domainToASCII } from 'node:url'

// Separators never overlap what they separate, and lengths are checked first.
const ATOM = "[\\w!#$%&'*+/=?^`{|}~\\u0080-\\uffff-]+"
const WORD = String.raw`(?:${ATOM}|"(?:[\w!#$%&'*.(),<>[\]:; @+/=?^\x60{|}~\u0080-\uffff-]|\\[\\"])+")`
const LOCAL = new RegExp(`^${WORD}(?:\\.${WORD})*$`)
const LABEL = "(?!-)[\\w!#$%&'*+/=?^`{|}~\\u0080-\\uffff-]{1,63}(?<!-)"
const DOMAIN = new RegExp(`^${LABEL}(?:\\.${LABEL})*$`)
const IPV4 = /^\[\d{1,3}(?:\.\d{1,3}){3}\]$/
const NON_ASCII = /[\u0080-\uffff]/

export function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@')
  if (at < 1 || at > 64 || text.length - at > 256 || !LOCAL.test(text.slice(0, at))) return false
  const domain = text.slice(at + 1)
  if (domain.startsWith('['))
    return IPV4.test(domain) || (/^\[IPv6:.*\]$/i.test(domain) && isIPv6(domain.slice(6, -1)))
  if (!DOMAIN.test(domain)) return false
  if (!NON_ASCII.test(domain)) return true
  const ascii = domainToASCII(domain)
  return ascii.length <= 255 && DOMAIN.test(ascii)
}
