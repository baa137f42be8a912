import { compatibleMime, parseMime, sameMime, type Mime } from '../../http/mime.js'
import { isLatin1, isUtf8 } from '../../messages/charset.js'
import { assertHolds, assertMatches, fail, isCondition, matches, type Expected } from './expected.js'
import { assertJson, type JsonCompareMode, type JsonComparator } from './json/compare.js'
import type { Wrap } from './wrap.js'
import { assertXml } from './xml/compare.js'
import { parseXml, type XmlNode } from './xml/document.js'

function charsetName(name: string): string {
  if (isUtf8(name)) return 'UTF-8'
  return isLatin1(name) ? 'ISO-8859-1' : name.toUpperCase()
}

function parametersOf({ parameters }: Mime): Map<string, string> {
  return new Map([...parameters].map(([name, text]) => [name, name === 'charset' ? charsetName(text) : text]))
}

function isSameType(a: Mime, b: Mime): boolean {
  return sameMime(a, b) && matches(parametersOf(a), parametersOf(b))
}

export function contentAssertions<R>(wrap: Wrap<R>) {
  return {
    /** The type with all of its parameters. */
    contentType: (expected: Expected<string>): R =>
      wrap(({ contentType }) => {
        if (isCondition(expected)) assertMatches('Content type', contentType, expected)
        else if (!contentType || !isSameType(parseMime(contentType), parseMime(expected)))
          fail('Content type', contentType, expected)
      }),
    /** Ignores parameters, and takes wildcards. */
    contentTypeCompatibleWith: (expected: string): R =>
      wrap(({ contentType }) => {
        const holds = !!contentType && compatibleMime(parseMime(contentType), parseMime(expected))
        assertHolds('Content type', contentType, holds, `compatible with ${expected}`)
      }),
    encoding: (expected: string): R =>
      wrap(({ contentType }) => {
        const mime = contentType ? parseMime(contentType) : undefined
        const implied = mime && /(^|\+)json$/.test(mime.subtype) ? 'UTF-8' : 'ISO-8859-1'
        const charset = mime?.parameters.get('charset') ?? implied
        assertMatches('Character encoding', charsetName(charset), charsetName(expected))
      }),
    string: (expected: Expected<string>): R =>
      wrap(({ contentAsString }) => assertMatches('Content', contentAsString, expected)),
    bytes: (expected: Uint8Array): R =>
      wrap(({ contentAsByteArray: bytes }) => {
        if (!bytes.equals(expected)) fail('Content', bytes, Buffer.from(expected))
      }),
    /**
     * JSON text, or a value. Lenient unless told: extra members and any order of items pass.
     * @example content().json('{"name":"Leo"}', JsonCompareMode.STRICT)
     */
    json: (expected: string | object, mode: JsonCompareMode | boolean | JsonComparator = false): R =>
      wrap(({ contentAsString }) => assertJson(contentAsString, expected, mode)),
    /** The same elements, attributes and text, whatever the order, prefixes, comments and indentation. */
    xml: (expected: string): R => wrap(({ contentAsString }) => assertXml(contentAsString, expected)),
    /** Judges the parsed document. */
    node: (expected: Expected<XmlNode>): R =>
      wrap(async ({ contentAsString }) => {
        if (!matches(await parseXml(contentAsString), expected))
          fail('XML content', contentAsString, expected)
      }),
  }
}

export type ContentAssertions<R> = ReturnType<typeof contentAssertions<R>>
