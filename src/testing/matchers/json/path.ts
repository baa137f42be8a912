import { compile, type JSONValue } from 'json-p3'
import { isRecord } from '../expected.js'
import { compileFilter } from './filter.js'
import { FUNCTIONS } from './functions.js'
import { parseRelaxed } from './parse.js'
import { splitTopLevel, topLevel } from './scan.js'

export interface JsonPath {
  /** A definite path gives one value. Any other gives the list of what it finds. */
  readonly isDefinite: boolean
  /** `undefined` when the path leads nowhere. */
  read(current: unknown, root?: unknown): unknown
}

interface Step {
  readonly isDefinite: boolean
  readonly needsContainer?: boolean
  select(value: unknown, root: unknown): unknown[]
}

const SEGMENT = /(\.{0,2})(\[_*\]|[^.[\]()\s]+)/gy

/** Reads Jayway's dialect. The library walks the document, one standard segment at a time. */
export function compileJsonPath(expression: string): JsonPath {
  try {
    return compilePath(expression.trim())
  } catch (cause) {
    throw new SyntaxError(`Invalid JSON path "${expression}": ${(cause as Error).message}`, { cause })
  }
}

function compilePath(source: string): JsonPath {
  const rooted = /^[$@]/.test(source) ? source.slice(1) : `.${source}`
  const call = /\.(\w+)\((-?\d*)\)$/.exec(rooted)
  const apply = call && FUNCTIONS.get(call[1]!)
  if (call && !apply) throw new SyntaxError(`the functions are ${[...FUNCTIONS.keys()].join(', ')}`)
  const text = rooted.slice(0, call?.index)
  let end = 0
  const steps = [...topLevel(text).matchAll(SEGMENT)].map(({ 0: whole, 1: dots = '', index }) =>
    compileStep(text.slice(index + dots.length, (end = index + whole.length)), dots === '..'),
  )
  if (end < text.length) throw new SyntaxError(`"${text.slice(end)}" is not a segment`)
  const isDefinite = steps.every((step) => step.isDefinite)
  // A function after a deep scan takes all that was found; after a wildcard or a filter, each in turn.
  const isAggregate = !!apply && topLevel(text).includes('..')
  return {
    isDefinite: isDefinite || isAggregate,
    read(current, root = current) {
      let found = [source.startsWith('$') ? root : current]
      let isSingle = true
      for (const step of steps) {
        if (isSingle && step.needsContainer && !(found[0] && typeof found[0] === 'object')) return undefined
        found = found.flatMap((value) => step.select(value, root))
        isSingle &&= step.isDefinite
        if (isSingle && found.length === 0) return undefined
      }
      if (isAggregate) return apply(found.flat(), call[2]!)
      if (apply) found = found.map((value) => apply(value, call[2]!))
      if (found.includes(undefined)) return undefined
      return isDefinite ? found[0] : found
    },
  }
}

function standard(segment: string): (value: unknown) => unknown[] {
  const query = compile(`$${segment}`)
  return (value) => query.query(value as JSONValue).values()
}

function compileStep(segment: string, isDeep: boolean): Step {
  const isBracketed = segment.startsWith('[')
  const selector = isBracketed ? segment.slice(1, -1).trim() : segment === '*' ? '*' : JSON.stringify(segment)
  if (selector.startsWith('?')) return filterStep(selector.slice(1), isDeep)
  const parts = splitTopLevel(selector, ',')
  const isNamed = /^['"]/.test(selector)
  if (isNamed && parts.length > 1 && !isDeep)
    return pickStep(parts.map((part) => parseRelaxed(part) as string))
  return {
    isDefinite: !isDeep && parts.length === 1 && (isNamed || /^-?\d+$/.test(selector)),
    select: standard(`${isDeep ? '..' : ''}[${selector}]`),
  }
}

/** `['a','b']` gives one object with those members. */
function pickStep(names: string[]): Step {
  return {
    isDefinite: true,
    select: (value) =>
      isRecord(value)
        ? [Object.fromEntries(Object.entries(value).filter(([key]) => names.includes(key)))]
        : [],
  }
}

/** A filter judges the items of an array, but an object itself. */
function filterStep(source: string, isDeep: boolean): Step {
  const holds = compileFilter(source, (text) => {
    const path = compilePath(text)
    return (current, root) => path.read(current, root)
  })
  const descendants = standard('..*')
  const candidates = (value: unknown): unknown[] =>
    isDeep
      ? [value, ...descendants(value)].filter(isRecord)
      : Array.isArray(value)
        ? value
        : [value].filter(isRecord)
  return {
    isDefinite: false,
    needsContainer: true,
    select: (value, root) => candidates(value).filter((each) => holds(each, root)),
  }
}
