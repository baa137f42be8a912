import { defineAnnotation } from '../metadata/annotation.js'
import type { Annotation, BareOrCalled, OnClass, OnMethod } from '../metadata/decorator-types.js'
import type { OneOrMany } from '../support/values.js'
import { isBeanType, type BeanType } from './token.js'

export interface ComponentAttributes {
  /** By default the class's name with a small first letter, or the method's name. */
  readonly name?: string
  /** Tokens and classes that the bean is injected for, beside its own class and those it extends. */
  readonly type?: OneOrMany<BeanType>
}

export interface BeanAttributes extends ComponentAttributes {
  readonly initMethod?: string
  /** By default `close` or `shutdown`, if the bean has one. `''` calls none. */
  readonly destroyMethod?: string
}

function toAttributes(given: string | BeanType | BeanAttributes = {}): BeanAttributes {
  if (typeof given === 'string') return { name: given }
  return isBeanType(given) ? { type: given } : given
}

type Stereotype = BareOrCalled<OnClass, [nameOrAttributes?: string | ComponentAttributes]>

/** Marks a class that the container builds and injects: `@Component`, `@Component({ type: CLOCK })`. */
export const Component = defineAnnotation<Stereotype, ComponentAttributes>({
  name: 'Component',
  on: ['class'],
  attributes: toAttributes,
})

function stereotype(name: string): Stereotype & Annotation<ComponentAttributes> {
  const annotation = defineAnnotation<Stereotype, ComponentAttributes>({
    name,
    on: ['class'],
    attributes: toAttributes,
    apply(site, attributes) {
      site.record(annotation, attributes)
      site.record(Component, attributes)
    },
  })
  return annotation
}

/** A `@Component` that holds business logic. */
export const Service = stereotype('Service')

/** A `@Component` that stores data. */
export const Repository = stereotype('Repository')

/** A `@Component` with `@Bean` methods. When they call each other, they get the singleton. */
export const Configuration = stereotype('Configuration')

/**
 * Makes a bean of what a method returns, or resolves to. Its parameters are injected.
 * @example
 * @Bean(Pool) async pool(@Value('${db.url}') url: string) { return Pool.connect(url) }
 */
export const Bean = defineAnnotation<
  BareOrCalled<OnMethod, [nameOrType?: string | BeanType | BeanAttributes]>,
  BeanAttributes
>({ name: 'Bean', on: ['method'], attributes: toAttributes })

type OnBean = OnClass & OnMethod

/** The bean to inject when several fit. */
export const Primary = defineAnnotation<BareOrCalled<OnBean>>({ name: 'Primary', on: ['class', 'method'] })

/** The bean exists only when one of the expressions holds: `@Profile('dev')`, `@Profile('cloud & !eu')`. */
export const Profile = defineAnnotation<(...expressions: OneOrMany<string>[]) => OnBean, readonly string[]>({
  name: 'Profile',
  on: ['class', 'method'],
  attributes: (...expressions: OneOrMany<string>[]) => expressions.flat(),
})

/** One instance for each request. Others are injected with a proxy that finds it. */
export const RequestScope = defineAnnotation<BareOrCalled<OnBean>>({
  name: 'RequestScope',
  on: ['class', 'method'],
})

/** One instance for each session. Others are injected with a proxy that finds it. */
export const SessionScope = defineAnnotation<BareOrCalled<OnBean>>({
  name: 'SessionScope',
  on: ['class', 'method'],
})

/** Runs once the bean has its dependencies. Start-up waits for its promise. */
export const PostConstruct = defineAnnotation<BareOrCalled<OnMethod>>({
  name: 'PostConstruct',
  on: ['method'],
})

/** Runs on `close()`, before those of the bean's dependencies. For a `@RequestScope` bean, after the response. */
export const PreDestroy = defineAnnotation<BareOrCalled<OnMethod>>({ name: 'PreDestroy', on: ['method'] })
