import type { TextConverter } from '../conversion.js'
import { identityOf } from '../formats/formatter.js'
import type { Type } from '../value-type.js'

/** Reads the text of one field. It throws on text that it can't read, and gives `undefined` for no value. */
export interface PropertyEditor<T = unknown> {
  parse(text: string): T | undefined
}

/**
 * Trims text, and with `emptyAsNull` takes blank text for no value.
 * @example binder.registerCustomEditor(String, new StringTrimmerEditor(true))
 */
export class StringTrimmerEditor implements PropertyEditor<string> {
  constructor(private readonly emptyAsNull: boolean) {}

  parse(text: string): string | undefined {
    const trimmed = text.trim()
    return trimmed === '' && this.emptyAsNull ? undefined : trimmed
  }
}

export interface CustomEditor {
  readonly type: Type
  /** Absent when it is for every field of its type. */
  readonly field: string | undefined
  readonly editor: PropertyEditor
}

/** `standard`, as a binder's editors change it. `fields` are the spellings of a path, the most exact first. */
export function withEditors(
  editors: readonly CustomEditor[],
  type: Type,
  fields: readonly string[],
  standard: TextConverter | undefined,
): TextConverter | undefined {
  if (editors.length === 0) return standard
  const own = findEditor(editors, type, fields)
  if (own) return (text) => own.parse(typeof text === 'string' ? text : text.join(',')) ?? undefined
  const each = (type.kind === 'list' || type.kind === 'set') && findEditor(editors, type.element, fields)
  if (!each) return standard
  const edited: TextConverter = (text) => {
    const items = (typeof text === 'string' ? [text] : text).map((item) => each.parse(item) ?? undefined)
    return type.kind === 'set' ? new Set(items) : items
  }
  if (!standard) return edited
  // Spring only turns to the elements' editor for a list that it can't read by itself.
  return (text) => {
    try {
      return standard(text)
    } catch {
      return edited(text)
    }
  }
}

function findEditor(
  editors: readonly CustomEditor[],
  type: Type,
  fields: readonly string[],
): PropertyEditor | undefined {
  for (const field of [...fields, undefined]) {
    const found = editors.findLast((each) => each.field === field && isSameType(each.type, type))
    if (found) return found.editor
  }
  return undefined
}

function isSameType(a: Type, b: Type): boolean {
  if ('element' in a) return 'element' in b && a.kind === b.kind && isSameType(a.element, b.element)
  return identityOf(a) === identityOf(b)
}
