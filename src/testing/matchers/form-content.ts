import { types } from 'node:util'
import { FormFields, parseForm } from '../../messages/form.js'
import { assertMatches } from './expected.js'
import type { Wrap } from './wrap.js'

type Values<T> = T | readonly T[]
type Fields<T> = ReadonlyMap<string, Values<T>> | Readonly<Record<string, Values<T>>>
type Part = string | Uint8Array

function assertFields(
  label: string,
  actual: Map<string, unknown[]>,
  fields: Fields<Part>,
  isWhole: boolean,
): void {
  const given = (types.isMap(fields) ? [...fields] : Object.entries(fields)) as [string, Values<Part>][]
  const expected = new Map(given.map(([name, values]) => [name, [values].flat() as Part[]]))
  const seen = new Map<string, unknown[]>()
  for (const [name, values] of actual) {
    const wanted = expected.get(name)
    if (!isWhole && !wanted) continue
    const kept = isWhole ? values : values.slice(0, wanted?.length)
    seen.set(
      name,
      kept.map((value, at) => (typeof wanted?.[at] === 'string' ? String(value) : value)),
    )
  }
  const asBuffers = (parts: Part[]) =>
    parts.map((part) => (typeof part === 'string' ? part : Buffer.from(part)))
  assertMatches(label, seen, new Map([...expected].map(([name, parts]) => [name, asBuffers(parts)])))
}

/** What `content()` adds for a request. */
export function formAssertions<R>(wrap: Wrap<R>) {
  const form = (isWhole: boolean) => (expected: Fields<string>) =>
    wrap(({ contentAsString }) =>
      assertFields(
        'Form data',
        parseForm(contentAsString, new FormFields(Infinity)).toMap(),
        expected,
        isWhole,
      ),
    )
  const multipart = (isWhole: boolean) => (expected: Fields<Part>) =>
    wrap(async ({ contentAsByteArray, contentType = '' }) => {
      assertMatches('Content type', contentType, /^multipart\/form-data/i)
      const body = new Response(new Uint8Array(contentAsByteArray), {
        headers: { 'content-type': contentType },
      })
      const parts = new Map<string, unknown[]>()
      for (const [name, value] of await body.formData()) {
        const bytes = typeof value === 'string' ? Buffer.from(value) : Buffer.from(await value.arrayBuffer())
        parts.set(name, [...(parts.get(name) ?? []), bytes])
      }
      assertFields('Multipart data', parts, expected, isWhole)
    })
  return {
    formData: form(true),
    formDataContains: form(false),
    multipartData: multipart(true),
    multipartDataContains: multipart(false),
  }
}
