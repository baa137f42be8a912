import { Errors } from '../../binding/binding-result.js'
import { BINDING_RESULT_KEY } from '../../web/views/model.js'
import type { MvcResult, ResultMatcher } from '../result.js'
import { assertHolds, assertMatches, assertPresence, type Expected } from './expected.js'

function modelOf({ modelAndView }: MvcResult): ReadonlyMap<string, unknown> {
  assertPresence('ModelAndView', modelAndView, true)
  return modelAndView!.model
}

function assertErrors(label: string, errors: readonly object[], isWanted: boolean): void {
  assertHolds(label, errors.map(String), errors.length > 0 === isWanted, isWanted ? 'errors' : 'no errors')
}

function errorsOf(result: MvcResult, name: string): Errors {
  const errors = modelOf(result).get(BINDING_RESULT_KEY + name)
  assertPresence(`BindingResult of '${name}'`, errors, true)
  return errors as Errors
}

function allErrors(result: MvcResult): object[] {
  return [...modelOf(result).values()].flatMap((value) => (value instanceof Errors ? value.allErrors : []))
}

export type Names = [name: string, ...more: string[]]

/** @example andExpect(model().attributeHasFieldErrors('owner', 'telephone')) */
export function model() {
  const presence =
    (isWanted: boolean) =>
    (...names: Names): ResultMatcher =>
    (result) => {
      for (const name of names)
        assertPresence(`Model attribute '${name}'`, modelOf(result).get(name), isWanted)
    }
  const errors =
    (isWanted: boolean) =>
    (...names: Names): ResultMatcher =>
    (result) => {
      for (const name of names)
        assertErrors(`Errors of '${name}'`, errorsOf(result, name).allErrors, isWanted)
    }
  return {
    attribute:
      (name: string, expected: Expected): ResultMatcher =>
      (result) =>
        assertMatches(`Model attribute '${name}'`, modelOf(result).get(name), expected),
    attributeExists: presence(true),
    attributeDoesNotExist: presence(false),
    attributeHasErrors: errors(true),
    attributeHasNoErrors: errors(false),
    attributeErrorCount:
      (name: string, expected: Expected<number>): ResultMatcher =>
      (result) =>
        assertMatches(`Error count of '${name}'`, errorsOf(result, name).errorCount, expected),
    attributeHasFieldErrors:
      (name: string, ...fields: string[]): ResultMatcher =>
      (result) => {
        const found = errorsOf(result, name)
        assertErrors(`Errors of '${name}'`, found.allErrors, true)
        for (const field of fields)
          assertHolds(
            `Errors of '${name}'`,
            found.allErrors.map(String),
            found.hasFieldErrors(field),
            `an error on '${field}'`,
          )
      },
    /** The code of the field's first error. */
    attributeHasFieldErrorCode:
      (name: string, field: string, expected: Expected<string>): ResultMatcher =>
      (result) => {
        const found = errorsOf(result, name).getFieldErrors(field)
        assertErrors(`Errors of '${name}.${field}'`, found, true)
        assertMatches(`Error code of '${name}.${field}'`, found[0]?.code, expected)
      },
    errorCount:
      (expected: Expected<number>): ResultMatcher =>
      (result) =>
        assertMatches('Error count', allErrors(result).length, expected),
    hasErrors: (): ResultMatcher => (result) => assertErrors('Model errors', allErrors(result), true),
    hasNoErrors: (): ResultMatcher => (result) => assertErrors('Model errors', allErrors(result), false),
    /** Binding results are not counted. */
    size:
      (expected: Expected<number>): ResultMatcher =>
      (result) => {
        const names = [...modelOf(result).keys()].filter((name) => !name.startsWith(BINDING_RESULT_KEY))
        assertMatches(`Model size (${names.join(', ')})`, names.length, expected)
      },
  }
}

/** @example andExpect(view().name('pets/show')) */
export function view() {
  return {
    name:
      (expected: Expected<string>): ResultMatcher =>
      ({ modelAndView }) => {
        assertPresence('ModelAndView', modelAndView, true)
        assertMatches('View name', modelAndView?.viewName, expected)
      },
  }
}

/** @example andExpect(flash().attribute('message', 'Saved')) */
export function flash() {
  return {
    attribute:
      (name: string, expected: Expected): ResultMatcher =>
      ({ flashMap }) =>
        assertMatches(`Flash attribute '${name}'`, flashMap.get(name), expected),
    attributeExists:
      (...names: Names): ResultMatcher =>
      ({ flashMap }) => {
        for (const name of names) assertPresence(`Flash attribute '${name}'`, flashMap.get(name), true)
      },
    attributeCount:
      (expected: Expected<number>): ResultMatcher =>
      ({ flashMap }) =>
        assertMatches('Flash attribute count', flashMap.size, expected),
  }
}
