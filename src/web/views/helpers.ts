import type { FastifyRequest } from 'fastify'
import { Errors } from '../../binding/binding-result.js'
import type { MessageSourceResolvable, ObjectError } from '../../binding/field-error.js'
import type { Exchange } from '../../handler/exchange.js'
import type { Setup } from '../../handler/setup.js'
import { variableNames } from '../../http/uri/template.js'
import { Problem } from '../../support/problem.js'
import { isPlainObject, toArray } from '../../support/values.js'
import { messageSourceOf } from '../locale/access.js'
import type { Locale } from '../locale/locale.js'
import { BINDING_RESULT_KEY, type Model } from './model.js'
import { printField, printValue } from './print.js'
import { appendQuery, expandInPlace, withPrefix } from './urls.js'

/** What an input needs to show one property of a form object. */
export interface TemplateField {
  readonly name: string
  readonly id: string
  readonly value: string
  readonly errors: string[]
  readonly hasErrors: boolean
}

/** What a template has as `spring`. A path starts with the form object's name: `owner.pets[0].name`. */
export interface TemplateHelpers {
  /** The request's language tag. */
  readonly locale: string
  readonly request: FastifyRequest
  message(code: string | MessageSourceResolvable, ...args: unknown[]): string
  /** What was sent if it could not be read, and otherwise the value in its property's format. */
  value(path: string): string
  /** The messages of a field. `owner` has the global ones, and `owner.*` all. */
  errors(path: string): string[]
  hasErrors(path: string): boolean
  field(path: string): TemplateField
  /** A URL below the prefix. Values that the template has no variable for make the query. */
  url(template: string, values?: Readonly<Record<string, unknown>>): string
}

export function templateHelpers(
  model: Model,
  locale: Locale,
  exchange: Exchange,
  setup: Setup,
): TemplateHelpers {
  const print = (value: unknown): string => printValue(value, setup.conversion)

  function locate(path: string): { field: string; target: unknown; result: Errors | undefined } {
    const [name = '', ...steps] = path.split('.')
    const result = model.get(BINDING_RESULT_KEY + name)
    if (result instanceof Errors) return { field: steps.join('.'), target: result.target, result }
    if (model.has(name)) return { field: steps.join('.'), target: model.get(name), result: undefined }
    throw new Problem(
      'SPRING_UNKNOWN_FORM_OBJECT',
      `a template asks for "${path}", but the model has no "${name}".`,
      `Take the form object as a parameter, or add it: model.addAttribute('${name}', value)`,
    )
  }

  function errorsAt(path: string): ObjectError[] {
    const { field, result } = locate(path)
    if (!result) return []
    return field === ''
      ? result.globalErrors
      : field === '*'
        ? result.allErrors
        : result.getFieldErrors(field)
  }

  function value(path: string): string {
    const { field, target, result } = locate(path)
    const failure = result?.getFieldErrors(field).find(({ bindingFailure }) => bindingFailure)
    return failure ? print(failure.rejectedValue) : printField(target, field, setup.conversion)
  }

  function message(code: string | MessageSourceResolvable, ...args: unknown[]): string {
    if (isHandlebarsOptions(args.at(-1))) args.pop()
    const resolvable = typeof code === 'string' ? { codes: [code], arguments: args } : code
    return messageSourceOf(setup).getMessage(resolvable, locale)
  }

  const errors = (path: string): string[] => errorsAt(path).map((error) => message(error))
  const hasErrors = (path: string): boolean => errorsAt(path).length > 0

  return {
    locale: locale.toLanguageTag(),
    request: exchange.request,
    message,
    value,
    errors,
    hasErrors,
    field(path) {
      const name = locate(path).field
      return {
        name,
        id: name.replace(/[[\]]/g, ''),
        value: value(path),
        errors: errors(path),
        hasErrors: hasErrors(path),
      }
    },
    url(template, given = {}) {
      const values = Object.entries(isHandlebarsOptions(given) ? given.hash : given)
      const names = variableNames(template)
      const query = new URLSearchParams()
      for (const [name, each] of values)
        if (!names.includes(name))
          for (const item of toArray(each ?? undefined)) query.append(name, print(item))
      const url = expandInPlace(template, new Map(values.map(([name, each]) => [name, print(each)])))
      return appendQuery(withPrefix(url, exchange, setup), query.toString())
    },
  }
}

/** Handlebars adds this to the arguments of every call. */
function isHandlebarsOptions(value: unknown): value is { hash: Record<string, unknown> } {
  return isPlainObject(value) && isPlainObject(value.hash) && isPlainObject(value.loc)
}
