import { ConversionService } from '../binding/conversion.js'
import { isErasedCollection, isValueType, resolveType } from '../binding/resolve-type.js'
import type { ContainerType } from '../binding/value-type.js'
import type { Annotations } from '../metadata/reflection.js'
import { Problem } from '../support/problem.js'
import { checkAttributes, is } from '../support/shape.js'
import type { Environment } from './environment.js'
import { Autowired, Qualifier, Value, type ValueAttributes } from './injection-decorators.js'
import { isBeanType, writtenType, type BeanType } from './token.js'

/** A parameter or property that the container fills. */
export interface InjectionPoint {
  /** For use in mid-sentence. */
  readonly label: string
  readonly name: string | undefined
  readonly type: unknown
  readonly annotations: Annotations
  readonly isOptional: boolean
}

/** What is asked of the container. Without a type, any bean that the qualifier names will do. */
export interface Wanted {
  readonly type?: BeanType
  readonly qualifier?: string
  readonly collection?: ContainerType['kind']
  readonly isOptional?: boolean
  /** Decides between beans that fit equally well. */
  readonly name?: string
}

export function wantedAt(point: InjectionPoint): Wanted {
  const attributes = point.annotations.get(Autowired) ?? {}
  checkAttributes(attributes, { type: is.anything, required: is.boolean })
  const qualifier = point.annotations.get(Qualifier)
  const isOptional = point.isOptional || attributes.required === false
  const ref = writtenType(attributes.type ?? point.type)
  const wanted = { qualifier, isOptional, name: point.name }
  if (isValueType(ref) && 'element' in ref) {
    const { kind, element } = ref as ContainerType
    const type: unknown = 'class' in element ? element.class : element
    if (isBeanType(type)) return { ...wanted, type, collection: kind }
  }
  if (isBeanType(ref) && !isErasedCollection(ref)) return { ...wanted, type: ref }
  if (qualifier !== undefined || (point.isOptional && !point.annotations.has(Autowired))) return wanted
  throw new Problem(
    'SPRING_MISSING_DEPENDENCY',
    `${point.label} has no type to find a bean by: it is an interface or an array, the compiler emitted none, or its class is in an import cycle.`,
    'Write it: @Autowired(PetService), @Autowired(listOf(Rule)), or @Args(PetService) on the class or method.',
  )
}

/** The converted text of a point with `@Value`. */
export function valueAt(point: InjectionPoint, environment: Environment): unknown {
  const { text, type: written } = point.annotations.get(Value) as ValueAttributes
  if (typeof text !== 'string' || text.includes('#{')) {
    const fix = "Write placeholders, as in @Value('${page.size:20}'), and work out the rest in code."
    throw new Problem('SPRING_BAD_VALUE', `${point.label} needs text without #{expressions} in @Value.`, fix)
  }
  const ref = writtenType(written ?? point.type)
  if (ref === undefined || isErasedCollection(ref)) {
    const fix = `Write it out: @Value('${text}', ${ref ? 'listOf(String)' : 'String'})`
    throw new Problem('SPRING_UNKNOWN_TYPE', `the type of ${point.label} is erased at run time.`, fix)
  }
  const type = resolveType(ref)
  const convert = type.kind !== 'schema' && new ConversionService().converterFor(type, point.annotations)
  if (!convert) {
    const fix = 'Take a String, or give the class a static parse method.'
    throw new Problem('SPRING_UNCONVERTIBLE_TYPE', `${point.label} can't be read as ${type.name}.`, fix)
  }
  const resolved = environment.resolveRequiredPlaceholders(text)
  // The value is left out, since it may be a password.
  const description = `${point.label} takes ${type.name}, which the value of "${text}" is not.`
  const refusal = new Problem('SPRING_BAD_VALUE', description, 'Correct the property.')
  try {
    const value = convert(resolved)
    if (value !== undefined || point.isOptional || text.endsWith(':}')) return value
  } catch {
    throw refusal
  }
  throw refusal
}
