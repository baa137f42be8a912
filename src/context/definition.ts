import {
  annotationsOf,
  constructorParametersOf,
  methodsOf,
  ownAnnotationsOf,
  propertiesOf,
  type Annotations,
  type MethodInfo,
  type ParameterInfo,
} from '../metadata/reflection.js'
import { Problem } from '../support/problem.js'
import { checkAttributes, is, type Rule } from '../support/shape.js'
import { classOf, toArray, type Class } from '../support/values.js'
import { Bean, Component, Primary, RequestScope, SessionScope, type BeanAttributes } from './decorators.js'
import { Autowired, Qualifier, Value } from './injection-decorators.js'
import type { InjectionPoint } from './injection.js'
import { Order } from './order.js'
import { isBeanType, writtenType, type BeanType } from './token.js'

export type ScopeName = 'request' | 'session'
export type Members = Record<string | symbol, (...args: unknown[]) => unknown>

/** How one bean is found and made. */
export interface Definition {
  readonly name: string
  /** As shown in messages. */
  readonly label: string
  /** Empty for a `@Bean` method whose type is neither written nor emitted. */
  readonly types: readonly BeanType[]
  readonly qualifier?: string
  readonly isPrimary?: boolean
  readonly order?: number
  readonly scope?: ScopeName
  /** True for an object made elsewhere, which gets no injection and no callbacks. */
  readonly isReady?: boolean
  /** For a `@Bean` method: the bean that has it. */
  readonly factory?: BeanAttributes & { readonly owner: Definition; readonly key: string | symbol }
  readonly parameters: readonly InjectionPoint[]
  readonly setters: readonly Setter[]
  make(args: unknown[], owner: unknown): unknown
}

/** An injected property, or an `@Autowired` method. */
export interface Setter {
  readonly points: readonly InjectionPoint[]
  apply(bean: object, values: unknown[]): unknown
}

const TYPES: Rule = { expected: 'a class or a token', test: (value) => toArray(value).every(isBeanType) }
const COMPONENT = { name: is.string, type: TYPES }

export function readyDefinition(type: BeanType, make: () => unknown): Definition {
  const name = defaultName(type)
  return { name, label: type.name, types: [type], isReady: true, parameters: [], setters: [], make }
}

export function classDefinition(type: Class, givenName?: string): Definition {
  const own = ownAnnotationsOf(type)
  const attributes = own.get(Component) ?? {}
  checkAttributes(attributes, COMPONENT)
  const { parameters, required } = constructorParametersOf(type)
  return {
    name: attributes.name || givenName || defaultName(type),
    label: type.name,
    types: [type, ...toArray(attributes.type)],
    parameters: pointsOf(parameters, required, 'constructor parameter'),
    setters: settersOf(type),
    make: (args) => Reflect.construct(type, args) as unknown,
    ...traitsOf(own, type),
  }
}

export function instanceDefinition(instance: object, type = classOf(instance), name?: string): Definition {
  const described = classDefinition(type, name)
  return { ...described, scope: undefined, isReady: true, parameters: [], setters: [], make: () => instance }
}

export function factoryDefinition(owner: Definition, method: MethodInfo): Definition {
  const { key, annotations } = method
  const attributes = annotations.get(Bean) ?? {}
  checkAttributes(attributes, { ...COMPONENT, initMethod: is.string, destroyMethod: is.string })
  const types = [writtenType(method.returnType), ...toArray(attributes.type)].filter(isBeanType)
  const type = types.find((each) => typeof each === 'function')
  const ownerType = owner.types[0] as Class
  const make = (ownerType.prototype as Members)[key] as Members[string]
  const traits = traitsOf(annotations, type)
  if (traits.scope && make.constructor.name === 'AsyncFunction') throw asyncInScope()
  return {
    ...traits,
    name: attributes.name || String(key),
    label: `${ownerType.name}.${String(key)}()`,
    types,
    factory: { ...attributes, owner, key },
    parameters: pointsOf(method.parameters, make.length, 'parameter'),
    setters: type ? settersOf(type) : [],
    make: (args, bean) => make.apply(bean, args),
  }
}

export function asyncInScope(where?: string): Problem {
  const fix = 'Do the waiting in a singleton that it depends on, or in one of its own methods.'
  const description = "a scoped bean is made on first use, which can't wait for a promise."
  return new Problem('SPRING_BAD_SCOPE', description, fix, where)
}

function traitsOf(annotations: Annotations, type: Class | undefined): Partial<Definition> {
  return {
    qualifier: annotations.get(Qualifier),
    isPrimary: annotations.has(Primary),
    order: annotations.get(Order) ?? (type && annotationsOf(type).get(Order)),
    scope: annotations.has(RequestScope) ? 'request' : annotations.has(SessionScope) ? 'session' : undefined,
  }
}

/** `PetService` gives `petService`, and `URLService` stays. */
function defaultName({ name }: BeanType): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1)
}

/** Those past `required` have defaults, and are optional unless a decorator asks for them. */
function pointsOf(parameters: readonly ParameterInfo[], required: number, noun: string): InjectionPoint[] {
  return parameters.map(({ index, name, type, annotations }) => ({
    label: `${noun} ${index + 1}${name === undefined ? '' : `, "${name}",`}`,
    name,
    type,
    annotations,
    isOptional: index >= required && annotations.isEmpty,
  }))
}

function settersOf(type: Class): Setter[] {
  const properties = propertiesOf(type)
    .filter(({ annotations }) => [Autowired, Value, Qualifier].some((each) => annotations.has(each)))
    .map(({ key, ...rest }): Setter => ({
      points: [{ ...rest, label: `the property "${String(key)}"`, name: String(key), isOptional: false }],
      apply: (bean, [value]) => value !== undefined && Object.assign(bean, { [key]: value }),
    }))
  const methods = methodsOf(type)
    .filter(({ annotations }) => annotations.has(Autowired))
    .map(({ key, parameters, annotations }): Setter => {
      const isOptional = annotations.get(Autowired)?.required === false
      const points = pointsOf(parameters, isOptional ? 0 : Infinity, `${String(key)}()'s parameter`)
      return {
        points: points.map((point) => ({ ...point, isOptional })),
        apply: (bean, values) =>
          (isOptional && values.includes(undefined)) || (bean as Members)[key]?.(...values),
      }
    })
  return [...properties, ...methods]
}
