// The only generated code. A function of its own for each class keeps every property access monomorphic.
// Its source holds nothing but the class's property names, each as a string literal.
import type { ObjectType } from '../../binding/value-type.js'
import { located, mismatch, type Reader } from './reading.js'
import { isVerbatim, type ClassWriter, type Writer } from './writing.js'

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

export function generateReader(type: ObjectType, steps: readonly ReadStep[]): Reader {
  const lines = steps.map(({ key, property }, index) => {
    const own = key in Object.prototype ? ` && Object.hasOwn(json, ${literal(key)})` : ''
    return `if ((value = json[${literal(key)}]) !== undefined${own}) {
      step = ${index}
      target[${literal(property)}] = read${index}(value, reading)
    }`
  })
  const readers = Object.fromEntries(steps.map(({ read }, index) => [`read${index}`, read]))
  // `create` explains the failure of a constructor that wants arguments.
  const construct = type.class.length === 0 ? 'new Type()' : 'type.create()'
  return compile(
    { Type: type.class, type, steps, located, mismatch, ...readers },
    `return (json, reading) => {
      if (json === null) return null
      if (typeof json !== 'object' || Object.getPrototypeOf(json) !== Object.prototype) mismatch('an object', json)
      const target = ${construct}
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
  readonly inline: 'string' | 'number' | 'boolean' | undefined
  readonly write: Writer
  readonly omits: ((value: unknown) => boolean) | undefined
}

// Joining strings is most of the cost, so all that stands between two values is one constant. `state` picks
// it: 0 before the first entry, 1 after a value, and 2 after a string that still lacks its closing quote.
// Each piece goes on the end of the whole text: V8 flattens such a chain faster than a tree of joined parts.
const BEFORE_KEY = ['{', ',', '",']
const AT_END = ['{}', '}', '"}']

function entrySource({ key, property, inline, omits }: WriteStep, index: number): string {
  const label = (after = ''): string => {
    const [first, plain, open] = BEFORE_KEY.map((before) => literal(`${before}${literal(key)}:${after}`))
    return `(state === 2 ? ${open} : state === 1 ? ${plain} : ${first})`
  }
  const expected = {
    string: `if (typeof value === 'string' && isVerbatim(value)) { text = text + ${label('"')} + value; state = 2 }`,
    number: `if (Number.isFinite(value)) { text = text + ${label()} + value; state = 1 }`,
    boolean: `if (typeof value === 'boolean') { text += value ? ${label('true')} : ${label('false')}; state = 1 }`,
  }
  return `value = source[${literal(property)}]
    ${omits ? `if (omits${index}(value)) {} else` : ''}
    ${inline ? `${expected[inline]} else` : ''}
    { text = text + ${label()} + (write${index}(value, depth) ?? 'null'); state = 1 }`
}

/** `writeRest` gives the entries of properties that aren't `declared`, each after a comma. */
export function generateWriter(
  steps: readonly WriteStep[],
  declared: readonly string[],
  writeRest: (value: object, depth: number) => string,
): ClassWriter {
  const helpers = steps.flatMap(({ write, omits }, index) => [
    [`write${index}`, write],
    [`omits${index}`, omits],
  ])
  return compile(
    { isVerbatim, declared, writeRest, BEFORE_KEY, AT_END, ...Object.fromEntries(helpers) },
    `return (source, depth, text) => {
      let value, state = 0, index = 0
      ${steps.map(entrySource).join('\n')}
      for (const key in source) {
        if (key === declared[index++]) continue
        const rest = writeRest(source, depth)
        if (rest !== '') return text + BEFORE_KEY[state] + rest.slice(1) + '}'
        break
      }
      return text + AT_END[state]
    }`,
  )
}
