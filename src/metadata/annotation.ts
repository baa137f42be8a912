import { locating, Problem } from '../support/problem.js'
import type {
  Annotation,
  BareOrCalled,
  OnClass,
  OnMethod,
  OnParameter,
  OnProperty,
} from './decorator-types.js'
import { siteOf, type Site, type SiteKind } from './site.js'

interface Definition<T> {
  readonly name: string
  readonly on: readonly SiteKind[]
  /** Never bare, so that a lone class is an argument and not the thing decorated. */
  readonly isAlwaysCalled?: boolean
  /** Turns the decorator's arguments into its attributes. Checks belong at start-up, in the report. */
  readonly attributes?: (...args: never[]) => T
  /** Throws a `Problem` as the class is defined. Only for classes that start-up may never see, such as a response's. */
  readonly check?: (attributes: T, site: Site) => unknown
  /** Records something else in place of the decorator itself, as `@GetMapping` does. */
  readonly apply?: (site: Site, attributes: T) => void
}

/** Makes a decorator of type `Decorator` that works in both dialects, bare and called. */
export function defineAnnotation<Decorator, T = true>(definition: Definition<T>): Decorator & Annotation<T> {
  const { name, on, check, attributes = () => true as T } = definition
  const read = attributes as (...args: unknown[]) => T

  function applyAt(site: Site | undefined, value: T): void {
    if (site === undefined || !(on as readonly string[]).includes(site.kind)) throw misplaced(name, on, site)
    if (check) locating(String(site), () => check(value, site))
    if (definition.apply) definition.apply(site, value)
    else site.record(annotation, value)
  }

  const annotation = named(name, (...args) => {
    const site = siteOf(args, on.includes('class') && !definition.isAlwaysCalled)
    if (site) return applyAt(site, read())
    const value = read(...args)
    return named(name, (...target) => applyAt(siteOf(target, true), value))
  })
  return annotation as Decorator & Annotation<T>
}

function named(annotationName: string, decorator: (...args: unknown[]) => unknown): Annotation {
  return Object.assign(decorator, { annotationName })
}

function misplaced(name: string, on: readonly SiteKind[], site: Site | undefined): Problem {
  const member = site?.key === undefined ? '' : ` ("${String(site.key)}")`
  const description = `@${name} can't decorate a ${site?.kind ?? 'value like this'}${member}.`
  return new Problem('SPRING_MISPLACED_DECORATOR', description, `Put it on a ${on.join(' or a ')}.`)
}

/** Applies one of this package's decorators, or one composed from them, to `site`. */
export function decorate(site: Site, decorator: unknown): void {
  ;(decorator as (site: Site) => void)(site)
}

export function isAnnotation(value: unknown): value is Annotation {
  return typeof value === 'function' && 'annotationName' in value
}

const ANYWHERE = ['class', 'method', 'property', 'parameter'] as const
type Anywhere = OnClass & OnMethod & OnProperty & OnParameter

/**
 * Joins decorators of this package into one, as a Java annotation that carries other annotations.
 * @example
 * const Created = composeDecorators(PostMapping({ consumes: 'application/json' }), ResponseStatus(201))
 */
export function composeDecorators(...decorators: readonly object[]): BareOrCalled<Anywhere> {
  if (!decorators.every(isAnnotation)) {
    const description = 'composeDecorators() was given a decorator from elsewhere.'
    throw new Problem('SPRING_MISPLACED_DECORATOR', description, 'Apply that one on its own.')
  }
  return defineAnnotation({
    name: decorators.map(({ annotationName }) => annotationName).join('+'),
    on: ANYWHERE,
    apply: (site) => decorators.toReversed().forEach((decorator) => decorate(site, decorator)),
  })
}

/**
 * Declares an annotation of your own, which resolvers, interceptors and advice can look for.
 * A lone class or function is taken for the thing decorated, so wrap one: `@Role({ check })`.
 * @example
 * const Role = createAnnotation<string>('Role')
 * handler.getMethodAnnotation(Role) // 'admin' for `@Role('admin')`, true for a bare `@Role`
 */
export function createAnnotation<T = never>(
  name: string,
): BareOrCalled<Anywhere, [attributes?: T]> & Annotation<T | true> {
  return defineAnnotation({ name, on: ANYWHERE, attributes: (value?: T): T | true => value ?? true })
}
