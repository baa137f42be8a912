import type { FastifyRequest } from 'fastify'
import { UriComponentsBuilder } from '../../http/index.js'
import type { Class } from '../../support/values.js'
import { RequestContextHolder } from '../components/request-context.js'
import { originOf, prefixOf } from './base-uri.js'
import { badLink } from './fill-path.js'
import type { Link } from './link.js'
import {
  recordCalls,
  type CallRecorder,
  type LinkArguments,
  type MethodCall,
  type MethodName,
} from './method-call.js'
import { targetsOf } from './targets-by-scope.js'
import type { Targets } from './targets.js'

/** A link to a named mapping, which takes its arguments by position. It builds a path, without scheme and host. */
export interface MethodArgumentBuilder {
  arg(index: number, value: unknown): this
  build(): string
  /** With values for the path variables that are not arguments. */
  buildAndExpand(...variables: unknown[]): string
}

/**
 * Builds links to the handlers of the registration that has the request. A handler may declare one.
 * The static `from…` methods do the same for the current request, and need `requestContext: true` or a scoped bean.
 * @example links.fromMethodName(PetController, 'show', 7).toUriString() // 'https://example.com/api/pets/7'
 */
export class MvcUriComponentsBuilder {
  readonly #request: FastifyRequest
  readonly #base: UriComponentsBuilder | undefined
  readonly #targets: Targets

  /** Use `relativeTo`, or take one as an argument of a handler. */
  constructor(notPublic: never)
  /** @internal */
  constructor(request: FastifyRequest, base?: UriComponentsBuilder)
  constructor(request: FastifyRequest, base?: UriComponentsBuilder) {
    this.#request = request
    this.#base = base?.cloneBuilder()
    this.#targets = targetsOf(request.server)
  }

  /** For code that has a request, such as an interceptor. `base` stands in for its scheme, host and prefix. */
  static relativeTo(request: FastifyRequest, base?: UriComponentsBuilder): MvcUriComponentsBuilder {
    return new MvcUriComponentsBuilder(request, base)
  }

  /** Notes a call for `fromMethodCall`, without making it: `on(PetController).show(7)` */
  static on<C>(this: void, controller: Class<C>): CallRecorder<C> {
    return recordCalls(controller)
  }

  static fromController(this: void, controller: Class): UriComponentsBuilder {
    return current().fromController(controller)
  }

  static fromMethodName<C, K extends MethodName<C>>(
    this: void,
    controller: Class<C>,
    methodName: K,
    ...args: LinkArguments<C[K]>
  ): UriComponentsBuilder {
    return current().fromMethodName(controller, methodName, ...args)
  }

  static fromMethodCall(this: void, call: MethodCall): UriComponentsBuilder {
    return current().fromMethodCall(call)
  }

  static fromMappingName(this: void, name: string): MethodArgumentBuilder {
    return current().fromMappingName(name)
  }

  /** To the path of the class's own `@RequestMapping`. */
  fromController(controller: Class): UriComponentsBuilder {
    return this.#absolute(this.#targets.toController(controller), [])
  }

  /** To a handler. Its path variables and request parameters come from `args`. */
  fromMethodName<C, K extends MethodName<C>>(
    controller: Class<C>,
    methodName: K,
    ...args: LinkArguments<C[K]>
  ): UriComponentsBuilder {
    return this.fromMethodCall({ controller, methodName, args })
  }

  /** `links.fromMethodCall(on(PetController).show(7))` */
  fromMethodCall({ controller, methodName, args }: MethodCall): UriComponentsBuilder {
    return this.#absolute(this.#targets.toMethod(controller, methodName), args)
  }

  /** To a mapping's `name`. `PetController.list` is `PC#list` unless it has one. */
  fromMappingName(name: string): MethodArgumentBuilder {
    const link = this.#targets.toName(name)
    const args: unknown[] = []
    const buildAndExpand = (...variables: unknown[]): string => {
      const { path, query } = link.fill(args)
      return this.#below('', path, query)
        .buildAndExpand(...variables)
        .toUriString()
    }
    return {
      arg(index, value) {
        if (!Number.isInteger(index) || index < 0 || index >= link.arity)
          throw badLink(`"${name}" has no argument ${index}.`, `Its ${link.arity} parameters count from 0.`)
        args[index] = value
        return this
      },
      build: () => buildAndExpand(),
      buildAndExpand,
    }
  }

  #absolute(link: Link, args: readonly unknown[]): UriComponentsBuilder {
    const { path, query, missing } = link.fill(args)
    if (missing.length > 0)
      throw badLink(`the link to ${path} has no {${missing[0]}}.`, 'Pass it as an argument.')
    return this.#below(this.#base ? '' : originOf(this.#request), path, query)
  }

  #below(origin: string, path: string, query: string): UriComponentsBuilder {
    const base = this.#base?.cloneBuilder() ?? UriComponentsBuilder.fromUri(origin + prefixOf(this.#request))
    return base.path(path).query(query)
  }
}

function current(): MvcUriComponentsBuilder {
  return new MvcUriComponentsBuilder(RequestContextHolder.currentRequestAttributes().request)
}
