import type { Limits } from '../../support/limits.js'
import { toError } from '../../support/values.js'
import type { BindingResult } from '../binding-result.js'
import { FieldError, fieldName } from '../field-error.js'
import { javaTypeName } from '../value-at.js'
import { isAllowed } from './field-patterns.js'
import { fieldValue, isText } from './field-value.js'
import { Locator, type Slot } from './locator.js'
import { CLEARED, resolveMarkers, type Sent, type SentFields } from './markers.js'
import type { Plan } from './plan.js'
import { formatPath, InvalidPropertyException, parsePath, type Step } from './property-path.js'
import type { WebDataBinder } from './web-data-binder.js'

/** Writes `fields` into the result's target. A value that doesn't fit its place becomes a field error. */
export function bind(
  fields: SentFields,
  plan: Plan,
  binder: WebDataBinder,
  result: BindingResult,
  limits: Limits,
): void {
  const maxLength = binder.autoGrowCollectionLimit ?? limits.listIndex
  const root: Slot = { plan, get: () => result.target, set() {} }
  const locator = new Locator(root, maxLength, Math.max(limits.parameters, maxLength))
  resolveMarkers(fields, plan)

  const allowed: { field: string; path: Step[]; sent: Sent }[] = []
  for (const [name, sent] of fields) {
    const path = parsePath(name, limits.depth)
    if (!path) checkUnknown(binder, name, sent)
    else if (isAllowed(binder, path, plan)) allowed.push({ field: formatPath(path), path, sent })
    else result.suppressedFields.push(formatPath(path))
  }

  const missing = new Set<string>()
  for (const name of binder.requiredFields) {
    const path = parsePath(name, Infinity) ?? []
    const field = formatPath(path) || name
    if (allowed.some((each) => each.field === field && !isBlank(each.sent))) continue
    missing.add(field)
    // So that a view can read the field that it shows the error at.
    locator.locate(path)
    reject(result, field, 'required', '', `Field '${field}' is required`)
  }

  for (const { field, path, sent } of allowed) {
    if (missing.has(field)) continue
    const slot = sent === CLEARED ? locateMarked(locator, path) : locator.locate(path)
    if (slot) write(slot, field, sent, () => fieldValue(sent, slot.plan, path, binder.editors), result)
    else checkUnknown(binder, field, sent)
  }
}

function write(slot: Slot, field: string, sent: Sent, convert: () => unknown, result: BindingResult): void {
  let isConverted = false
  try {
    const value = convert()
    isConverted = true
    slot.set(value)
  } catch (error) {
    const { message } = toError(error)
    const rejected = sent === CLEARED ? undefined : isText(sent) ? String(sent) : sent[0]
    if (isConverted)
      return reject(
        result,
        field,
        'methodInvocation',
        rejected,
        `Property '${field}' threw exception: ${message}`,
      )
    const from = isText(sent) ? `java.lang.String${typeof sent === 'string' ? '' : '[]'}` : 'MultipartFile'
    const types = `of type '${from}' to required type '${javaTypeName(slot.plan.type)}'`
    reject(
      result,
      field,
      'typeMismatch',
      rejected,
      `Failed to convert property value ${types} for property '${field}'; ${message}`,
    )
  }
}

/** A marker for a place that can't exist marks nothing. */
function locateMarked(locator: Locator, path: readonly Step[]): Slot | undefined {
  try {
    return locator.locate(path)
  } catch (error) {
    if (error instanceof InvalidPropertyException) return undefined
    throw error
  }
}

function checkUnknown(binder: WebDataBinder, field: string, sent: Sent): void {
  if (!binder.ignoreUnknownFields && sent !== CLEARED)
    throw new InvalidPropertyException(field, 'there is no such property')
}

function isBlank(sent: Sent): boolean {
  return sent === CLEARED || (isText(sent) && (typeof sent === 'string' ? sent : sent[0])?.trim() === '')
}

function reject(result: BindingResult, field: string, code: string, value: unknown, message: string): void {
  const { objectName } = result
  const codes = result.resolveMessageCodes(code, field)
  result.addError(
    new FieldError(objectName, field, value, true, codes, [fieldName(objectName, field)], message),
  )
}
