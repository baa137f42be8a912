import type { Type } from './value-type.js'

const STEP = /\[([^\][]*)\]|[^.[\]]+/g

function stepsOf(path: string): string[] {
  return Array.from(path.matchAll(STEP), ([name, key]) => key ?? name)
}

/** The value at a path such as `lines[0].qty`. `undefined` where the path leads nowhere. */
export function valueAt(target: unknown, path: string): unknown {
  return stepsOf(path).reduce(childOf, target)
}

export function childOf(value: unknown, step: PropertyKey): unknown {
  if (typeof value !== 'object' || value === null) return undefined
  if (value instanceof Map) return value.get(step)
  if (value instanceof Set) return [...value][Number(step)]
  return step in Object.prototype && !Object.hasOwn(value, step) ? undefined : Reflect.get(value, step)
}

export function typeAt(root: Type | undefined, path: string): Type | undefined {
  return stepsOf(path).reduce((type, step) => {
    if (type === undefined || 'element' in type) return type?.element
    const field = type.kind === 'object' ? type.fields.find(({ name }) => name === step) : undefined
    return field?.isKnown ? field.type : undefined
  }, root)
}

const JAVA_NAMES = new Map(
  Object.entries({
    String: 'java.lang.String',
    Boolean: 'java.lang.Boolean',
    Number: 'java.lang.Double',
    int: 'java.lang.Integer',
    long: 'java.lang.Long',
    int64: 'java.lang.Long',
    BigInt: 'java.math.BigInteger',
    Date: 'java.util.Date',
    uuid: 'java.util.UUID',
    list: 'java.util.List',
    set: 'java.util.Set',
    map: 'java.util.Map',
  }),
)
const JAVA_TIME = /^(?:Local(?:Date|Time|DateTime)|(?:Zoned|Offset)DateTime|Instant|Duration|Year(?:Month)?)$/

/** The name that a ported `messages.properties` knows a type by. */
export function javaTypeName(type: Type | undefined): string | undefined {
  if (type === undefined) return undefined
  const name = 'element' in type ? type.kind : type.name
  return JAVA_NAMES.get(name) ?? (JAVA_TIME.test(name) ? `java.time.${name}` : name)
}
