import { inspect } from 'node:util'
import { sortByOrder } from '../context/order.js'
import { annotationsOf } from '../metadata/reflection.js'
import { Problem, type Report } from '../support/problem.js'
import { checkAttributes, is } from '../support/shape.js'
import { classOf, type Class } from '../support/values.js'
import { Controller, ControllerAdvice } from './decorators.js'

export interface Controllers {
  readonly controllers: readonly object[]
  /** In order of precedence. */
  readonly advice: readonly object[]
}

/** Sorts the `controllers` option into controllers and advice, making an instance of each class. */
export function readControllers(entries: readonly unknown[], report: Report): Controllers {
  const beans = entries.flatMap(
    (entry, index) => report.attempt(`controllers[${index}]`, () => beanOf(entry)) ?? [],
  )
  return {
    controllers: beans.filter((bean) => annotationsOf(classOf(bean)).has(Controller)),
    advice: sortByOrder(beans.filter((bean) => annotationsOf(classOf(bean)).has(ControllerAdvice))),
  }
}

function beanOf(entry: unknown): object {
  if (typeof entry !== 'function' && (typeof entry !== 'object' || entry === null)) {
    const fix = 'List classes or instances. An undefined entry often comes from an import cycle.'
    throw new Problem('SPRING_NOT_A_CONTROLLER', `${inspect(entry)} is not a controller.`, fix)
  }
  const type = typeof entry === 'function' ? (entry as Class) : classOf(entry)
  const annotations = annotationsOf(type)
  if (!annotations.has(Controller) && !annotations.has(ControllerAdvice)) {
    throw new Problem(
      'SPRING_NOT_A_CONTROLLER',
      'the class has no @Controller.',
      'Add @RestController, @Controller or @ControllerAdvice.',
      type.name,
    )
  }
  checkAttributes(annotations.get(ControllerAdvice) ?? {}, {
    assignableTypes: is.anything,
    annotations: is.anything,
  })
  if (typeof entry !== 'function') return entry
  if (type.length > 0) {
    throw new Problem(
      'SPRING_MISSING_DEPENDENCY',
      'its constructor takes arguments.',
      `List an instance: new ${type.name}(...)`,
      type.name,
    )
  }
  return new (type as new () => object)()
}
