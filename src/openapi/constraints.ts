import { Constraints, Each, type ConstraintUse } from '../binding/validation/constraint.js'
import { fromJavaRegex } from '../mapping/java-regex.js'
import type { Annotations } from '../metadata/reflection.js'
import { toArray } from '../support/values.js'
import type { JsonSchema } from './model.js'

const SIZES: Record<string, string> = { string: 'Length', array: 'Items', object: 'Properties' }
const UNBOUNDED = 2 ** 31 - 1

/** Those of other groups hold for some handlers only, and a schema is shared by all. */
function constraintsIn(annotations: Annotations): ConstraintUse[] {
  return annotations.inherited(Constraints).filter(({ rule, attributes }) => {
    const groups = toArray(attributes.groups)
    const isStandard = rule.message.startsWith('{jakarta.')
    return isStandard && (groups.length === 0 || groups.includes('Default'))
  })
}

export function demandsValue(annotations: Annotations): boolean {
  return constraintsIn(annotations).some(({ rule }) =>
    ['NotNull', 'NotBlank', 'NotEmpty'].includes(rule.name),
  )
}

/** `schema` with the keywords that stand for the constraints in `annotations`. */
export function constrain(schema: JsonSchema, annotations: Annotations): JsonSchema {
  const result = { ...schema }
  for (const constraint of constraintsIn(annotations)) {
    for (const [keyword, value] of Object.entries(keywordsOf(constraint, String(schema.type)))) {
      const earlier = result[keyword]
      const tighter = /^(?:min|exclusiveMin)/.test(keyword) ? Math.max : Math.min
      if (value !== undefined)
        result[keyword] = typeof earlier === 'number' ? tighter(earlier, value as number) : value
    }
  }
  const elements = schema.type === 'array' ? 'items' : 'additionalProperties'
  for (const each of annotations.inherited(Each))
    if (result[elements]) result[elements] = constrain(result[elements] as JsonSchema, each)
  return result
}

function keywordsOf({ rule: { name }, attributes }: ConstraintUse, type: string): JsonSchema {
  if (type === 'integer' || type === 'number') return boundOf(name, attributes)
  if (name === 'AssertTrue' || name === 'AssertFalse') return { enum: [name === 'AssertTrue'] }
  if (name === 'Email') return { format: 'email' }
  if (name === 'Pattern') return { pattern: patternOf(attributes) }
  const size = SIZES[type]
  if (size === undefined) return {}
  if (name === 'NotBlank' || name === 'NotEmpty') return { [`min${size}`]: 1 }
  if (name !== 'Size') return {}
  const { min, max } = attributes as { min: number; max: number }
  return { [`min${size}`]: min || undefined, [`max${size}`]: max < UNBOUNDED ? max : undefined }
}

function boundOf(name: string, { value = 0, inclusive }: ConstraintUse['attributes']): JsonSchema {
  const isLower = /^(?:Min|DecimalMin|Positive(?:OrZero)?)$/.test(name)
  if (!isLower && !/^(?:Max|DecimalMax|Negative(?:OrZero)?)$/.test(name)) return {}
  const isExclusive = inclusive === false || name === 'Positive' || name === 'Negative'
  const keywords = isExclusive ? ['exclusiveMaximum', 'exclusiveMinimum'] : ['maximum', 'minimum']
  return { [keywords[Number(isLower)] as string]: Number(value) }
}

/** JSON Schema's patterns have no flags, so one that needs them is left out. */
function patternOf({ regexp, flags }: ConstraintUse['attributes']): string | undefined {
  if (toArray(flags).length > 0) return undefined
  if (typeof regexp === 'string') return wholly(regexp)
  return regexp instanceof RegExp && !/[ims]/.test(regexp.flags) ? `^(?:${regexp.source})$` : undefined
}

/** Java's expressions match the whole text, and JSON Schema's any part of it. */
export function wholly(javaRegex: string): string {
  return `^(?:${fromJavaRegex(javaRegex)})$`
}
