import type { MockResponse } from '../result.js'
import { contentAssertions } from './content.js'
import { cookieAssertions, type CookieAssertions } from './cookie.js'
import { assertMatches, assertPresence, isCondition, type Condition, type Expected } from './expected.js'
import { formAssertions } from './form-content.js'
import { headerAssertions, type HeaderAssertions } from './header.js'
import { jsonPathAssertions, type JsonPathAssertions } from './json-path.js'
import { statusAssertions, type StatusAssertions } from './status.js'
import { formatExpression, onMessage, type MessageMatcher } from './wrap.js'
import { xpathAssertions, type Namespaces, type XpathAssertions } from './xpath.js'

type Argument = string | number | bigint

/** @example andExpect(status().isOk()) */
export function status(): StatusAssertions<MessageMatcher<MockResponse>> {
  return statusAssertions<MessageMatcher<MockResponse>>(onMessage)
}

/** @example andExpect(cookie().httpOnly('id', true)) */
export function cookie(): CookieAssertions<MessageMatcher<MockResponse>> {
  return cookieAssertions<MessageMatcher<MockResponse>>(onMessage)
}

/** @example andExpect(header().string('Location', '/pets/7')) */
export function header(): HeaderAssertions<MessageMatcher>
/**
 * The header's values begin with these.
 * @example server.expect(requestTo('/pets')).andExpect(header('Accept', 'application/json'))
 */
export function header(name: string, ...values: Expected<string>[]): MessageMatcher
export function header(
  name?: string,
  ...values: Expected<string>[]
): HeaderAssertions<MessageMatcher> | MessageMatcher {
  if (name === undefined) return headerAssertions<MessageMatcher>(onMessage)
  return onMessage(({ headers }) => {
    const actual = headers.get(name)
    if (values.length === 0) assertPresence(`Header '${name}'`, actual, true)
    else assertMatches(`Header '${name}'`, actual?.slice(0, values.length), values)
  })
}

/** @example andExpect(content().json('{"name":"Leo"}')) */
export function content() {
  return { ...contentAssertions<MessageMatcher>(onMessage), ...formAssertions<MessageMatcher>(onMessage) }
}

/** @example andExpect(jsonPath('$.pets', hasSize(2))) */
export function jsonPath(expression: string, matcher: Condition): MessageMatcher
/**
 * `args` fill the `%s` and `%d` of the expression.
 * @example andExpect(jsonPath('$.pets[%d].name', 0).value('Leo'))
 */
export function jsonPath(expression: string, ...args: Argument[]): JsonPathAssertions<MessageMatcher>
export function jsonPath(
  expression: string,
  ...args: unknown[]
): JsonPathAssertions<MessageMatcher> | MessageMatcher {
  const [first] = args
  if (isCondition(first)) return jsonPath(expression).value(first)
  return jsonPathAssertions<MessageMatcher>(formatExpression(expression, args), onMessage)
}

/**
 * Needs the packages `xpath` and `@xmldom/xmldom`.
 * @example andExpect(xpath('/p:pet/p:name', { p: 'urn:pets' }).string('Leo'))
 */
export function xpath(
  expression: string,
  ...args: Argument[] | [namespaces: Namespaces, ...args: Argument[]]
): XpathAssertions<MessageMatcher> {
  const namespaces = typeof args[0] === 'object' ? args[0] : undefined
  const filled = formatExpression(expression, args.slice(namespaces ? 1 : 0))
  return xpathAssertions<MessageMatcher>(filled, onMessage, namespaces)
}
