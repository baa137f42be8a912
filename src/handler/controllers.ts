import { inspect } from 'node:util'
import type { Container } from '../context/container.js'
import { inOrder } from '../context/registry.js'
import type { Annotation } from '../metadata/decorator-types.js'
import { annotationsOf } from '../metadata/reflection.js'
import { Problem, type Report } from '../support/problem.js'
import { checkAttributes, is } from '../support/shape.js'
import { classOf, type Class } from '../support/values.js'
import { Controller, ControllerAdvice } from './decorators.js'

export interface Controllers {
  readonly controllers: object[]
  /** In order of precedence. */
  readonly advice: readonly object[]
}

const SELECTORS = { assignableTypes: is.anything, annotations: is.anything }

/** The controllers and advice among the beans, however they were listed. */
export function readControllers(container: Container, report: Report): Controllers {
  const { definitions } = container.registry
  const having = (annotation: Annotation) => (bean: object) => annotationsOf(classOf(bean)).has(annotation)
  const advice = container.instancesOf(inOrder(definitions)).filter(having(ControllerAdvice))
  for (const type of advice.map(classOf)) {
    report.attempt(type.name, () =>
      checkAttributes(annotationsOf(type).get(ControllerAdvice) ?? {}, SELECTORS),
    )
  }
  return { controllers: container.instancesOf(definitions).filter(having(Controller)), advice }
}

/** Checks an entry of the `controllers` option. */
export function checkController(entry: unknown): object {
  if (typeof entry !== 'function' && (typeof entry !== 'object' || entry === null)) {
    const fix = 'List classes or instances. An undefined entry often comes from an import cycle.'
    throw new Problem('SPRING_NOT_A_CONTROLLER', `${inspect(entry)} is not a controller.`, fix)
  }
  const type = typeof entry === 'function' ? (entry as Class) : classOf(entry)
  const annotations = annotationsOf(type)
  if (annotations.has(Controller) || annotations.has(ControllerAdvice)) return entry
  const fix = 'Add @RestController, @Controller or @ControllerAdvice, or list it in "components".'
  throw new Problem('SPRING_NOT_A_CONTROLLER', 'the class has no @Controller.', fix, type.name)
}
