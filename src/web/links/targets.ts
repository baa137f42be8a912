import type { Method } from '../../handler/handler-method.js'
import type { Setup } from '../../handler/setup.js'
import { RequestMapping, type MappingAttributes } from '../../mapping/decorators.js'
import { combinePatterns, PathPattern } from '../../mapping/pattern.js'
import { annotationsOf } from '../../metadata/reflection.js'
import { suggest } from '../../support/shape.js'
import { getOrCreate, isSubclass, toArray, type Class } from '../../support/values.js'
import { badLink } from './fill-path.js'
import { compileLink, type Link } from './link.js'

/** What the links of one registration can lead to. Each is compiled on first use. */
export class Targets {
  readonly #byKey = new Map<string, Method[]>()
  readonly #byName = new Map<string, Method[]>()
  readonly #links = new Map<Method | Class, Link>()

  constructor(private readonly setup: Setup) {}

  add(method: Method): void {
    getOrCreate(this.#byKey, method.methodName, () => []).push(method)
    getOrCreate(this.#byName, mappingName(method), () => []).push(method)
  }

  toController(type: Class): Link {
    return getOrCreate(this.#links, type, () => {
      if (!this.setup.controllers.some((controller) => controller instanceof type))
        throw badLink(`${type.name} is not a controller of this registration.`, 'List it in "controllers".')
      return compileLink(this.#pattern(type), [], this.setup)
    })
  }

  toMethod(type: Class, name: string): Link {
    const all = this.#byKey.get(name)?.filter(({ beanType }) => isSubclass(beanType, type)) ?? []
    const exact = all.filter(({ beanType }) => beanType === type)
    if (all.length > 0) return this.#toOnly(exact.length > 0 ? exact : all, `${type.name}.${name}()`)
    throw badLink(
      `${type.name}.${name}() is not a handler of this registration.`,
      'Give it a mapping, and list its class in "controllers".',
    )
  }

  toName(name: string): Link {
    const all = this.#byName.get(name)
    if (all) return this.#toOnly(all, `"${name}"`)
    throw badLink(`no mapping is named "${name}".`, suggest(name, [...this.#byName.keys()]))
  }

  #toOnly(methods: readonly Method[], asked: string): Link {
    if (methods.length > 1)
      throw badLink(
        `${asked} fits ${methods.join(' and ')}.`,
        "Name each mapping: @GetMapping({ name: 'pets' })",
      )
    const method = methods[0] as Method
    return getOrCreate(this.#links, method, () =>
      compileLink(
        this.#pattern(method.beanType, method.getMethodAnnotation(RequestMapping)),
        method.methodParameters,
        this.setup,
      ),
    )
  }

  /** Of several paths, the one written first. */
  #pattern(type: Class, own?: MappingAttributes): PathPattern {
    const first = ({ path, value }: MappingAttributes = {}): string =>
      this.setup.resolvePlaceholders(toArray(path ?? value)[0] ?? '')
    return new PathPattern(combinePatterns(first(annotationsOf(type).get(RequestMapping)), first(own)))
  }
}

/** The written name, or else the capitals of the class and the method's name: `PC#list`. */
function mappingName(method: Method): string {
  const levels = [
    annotationsOf(method.beanType).get(RequestMapping),
    method.getMethodAnnotation(RequestMapping),
  ]
  const written = levels.flatMap((level) => level?.name || []).join('#')
  return written || `${method.beanType.name.replace(/\P{Lu}/gu, '')}#${method.methodName}`
}
