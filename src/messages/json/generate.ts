// The only generated code. A function of its own for each class keeps every property access monomorphic.
// Its source holds nothing but the class's property names, each as a string literal.
import { located, mismatch, type Reader } from './reading.js'
import { quote, type Writer } from './writing.js'

const literal = JSON.stringify

function compile<T>(scope: Record<string, unknown>, source: string): T {
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function(...Object.keys(scope), `'use strict'\n${source}`)(...Object.values(scope)) as T
}

export interface ReadStep {
  readonly key: string
  readonly property: string
  readonly read: Reader
}

export function generateReader(type: object, steps: readonly ReadStep[]): Reader {
  const lines = steps.map(({ key, property }, index) => {
    const own = key in Object.prototype ? ` && Object.hasOwn(json, ${literal(key)})` : ''
    return `if ((value = json[${literal(key)}]) !== undefined${own}) {
      step = ${index}
      target[${literal(property)}] = read${index}(value, reading)
    }`
  })
  const readers = Object.fromEntries(steps.map(({ read }, index) => [`read${index}`, read]))
  return compile(
    { Type: type, steps, located, mismatch, ...readers },
    `return (json, reading) => {
      if (json === null) return null
      if (typeof json !== 'object' || Object.getPrototypeOf(json) !== Object.prototype) mismatch('an object', json)
      const target = new Type()
      let value, step = 0
      try {
        ${lines.join('\n')}
      } catch (error) {
        throw located(error, steps[step].key)
      }
      return target
    }`,
  )
}

export interface WriteStep {
  readonly key: string
  readonly property: string
  /** The kind of value that is expected, and written without a call to `write`. */
  readonly inline: keyof typeof INLINE | undefined
  readonly write: Writer
  readonly omits: ((value: unknown) => boolean) | undefined
}

const INLINE = {
  string: `typeof value === 'string' ? quote(value) : `,
  number: `typeof value === 'number' && value - value === 0 ? '' + value : `,
  boolean: `value === true ? 'true' : value === false ? 'false' : `,
}

/** `writeRest` gives the entries of properties that aren't `declared`, each after a comma. */
export function generateWriter(
  steps: readonly WriteStep[],
  declared: readonly string[],
  writeRest: (value: object, depth: number) => string,
): (value: object, depth: number) => string {
  const isFixed = steps[0] !== undefined && steps[0].omits === undefined
  const lines = steps.map(({ key, property, inline, omits }, index) => {
    const label = (before: string): string => literal(`${before}${literal(key)}:`)
    const start = isFixed ? label(index === 0 ? '{' : ',') : `(text === '' ? ${label('{')} : ${label(',')})`
    return `value = source[${literal(property)}]
      ${omits ? `if (!omits${index}(value)) ` : ''}text += ${start} +
        (${inline ? INLINE[inline] : ''}write${index}(value, depth) ?? 'null')`
  })
  const helpers = steps.flatMap(({ write, omits }, index) => [
    [`write${index}`, write],
    [`omits${index}`, omits],
  ])
  return compile(
    { quote, declared, writeRest, ...Object.fromEntries(helpers) },
    `return (source, depth) => {
      let value, text = '', index = 0
      ${lines.join('\n')}
      for (const key in source) {
        if (key === declared[index++]) continue
        const rest = writeRest(source, depth)
        text += text === '' && rest !== '' ? '{' + rest.slice(1) : rest
        break
      }
      return text === '' ? '{}' : text + '}'
    }`,
  )
}
