import type { Validator } from '../binding-result.js'
import type { Formatter } from '../formats/formatter.js'
import { resolveType } from '../resolve-type.js'
import type { TypeRef } from '../value-type.js'
import type { CustomEditor, PropertyEditor } from './editors.js'

/**
 * How one argument of one request is bound and validated. `@InitBinder` methods adjust it.
 * @example
 * @InitBinder('owner') guard(binder: WebDataBinder) { binder.setDisallowedFields('id', '*.id') }
 */
export class WebDataBinder {
  allowedFields: readonly string[] = []
  disallowedFields: readonly string[] = []
  requiredFields: readonly string[] = []
  validators: readonly Validator[] = []
  /** @internal False once `setValidator` or `replaceValidators` has put others in place of the declared constraints. */
  checksConstraints = true
  ignoreUnknownFields = true
  /** `limits.listIndex` unless it is set. */
  autoGrowCollectionLimit: number | undefined = undefined
  /** @internal What `registerCustomEditor` and `addCustomFormatter` have added. */
  readonly editors: CustomEditor[] = []

  constructor(
    /** The form object or the body. `undefined` for a named value. */
    readonly target: unknown,
    readonly objectName: string,
  ) {}

  /** Binds only these fields. A `*` stands for any text, and letter case counts. */
  setAllowedFields(...patterns: string[]): void {
    this.allowedFields = patterns
  }

  /** Never binds these fields. A `*` stands for any text, and letter case doesn't count. */
  setDisallowedFields(...patterns: string[]): void {
    this.disallowedFields = patterns
  }

  /** Each of these that is absent or blank becomes a field error with the code `required`. */
  setRequiredFields(...fields: string[]): void {
    this.requiredFields = fields
  }

  /** With `false`, a parameter that is no property is refused. */
  setIgnoreUnknownFields(ignore: boolean): void {
    this.ignoreUnknownFields = ignore
  }

  /** The length to which `lines[n]` may grow a list. */
  setAutoGrowCollectionLimit(limit: number): void {
    this.autoGrowCollectionLimit = limit
  }

  /** Runs these after the declared constraints, where the parameter is `@Valid`. */
  addValidators(...validators: Validator[]): void {
    this.validators = [...this.validators, ...validators]
  }

  /** Runs these in place of the declared constraints and of any validator added before. */
  replaceValidators(...validators: Validator[]): void {
    this.validators = validators
    this.checksConstraints = false
  }

  /** `replaceValidators` with one. */
  setValidator(validator: Validator): void {
    this.replaceValidators(validator)
  }

  /** Reads every value of a type, or only one field, such as `lines.qty`, with `editor`. */
  registerCustomEditor(type: TypeRef, editor: PropertyEditor): void
  registerCustomEditor(type: TypeRef, field: string, editor: PropertyEditor): void
  registerCustomEditor(type: TypeRef, ...rest: [PropertyEditor] | [string, PropertyEditor]): void {
    const [field, editor] = rest.length === 1 ? [undefined, ...rest] : rest
    this.editors.push({ type: resolveType(type), field, editor })
  }

  /** Reads every value of the formatter's type, or only `fields`, with it. Blank text is no value. */
  addCustomFormatter(formatter: Formatter, ...fields: string[]): void {
    const type = resolveType(formatter.targetType)
    const editor = { parse: (text: string) => (text.trim() === '' ? undefined : formatter.parse(text)) }
    for (const field of fields.length > 0 ? fields : [undefined]) this.editors.push({ type, field, editor })
  }
}
