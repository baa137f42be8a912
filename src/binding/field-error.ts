/** A message by its keys, the most specific first, with its arguments and a fallback. */
export interface MessageSourceResolvable {
  readonly codes: readonly string[]
  readonly arguments?: readonly unknown[]
  readonly defaultMessage?: string
}

type Message = [codes: readonly string[], args?: readonly unknown[], defaultMessage?: string]

/** An error of a whole object. */
export class ObjectError implements MessageSourceResolvable {
  readonly codes: readonly string[]
  readonly arguments: readonly unknown[] | undefined
  readonly defaultMessage: string | undefined
  /** The least specific of `codes`, such as `NotBlank`. */
  readonly code: string | undefined

  constructor(objectName: string, defaultMessage: string)
  constructor(objectName: string, ...message: Message)
  constructor(
    readonly objectName: string,
    codes: string | readonly string[],
    args?: readonly unknown[],
    defaultMessage?: string,
  ) {
    this.codes = typeof codes === 'string' ? [] : codes
    this.arguments = args
    this.defaultMessage = typeof codes === 'string' ? codes : defaultMessage
    this.code = this.codes.at(-1)
  }

  toJSON(): object {
    return Object.fromEntries(Object.entries(this).map(([key, value]) => [key, value ?? null]))
  }

  toString(): string {
    return `Error in object '${this.objectName}': ${this.defaultMessage ?? this.code}`
  }
}

/** An error of one field, named by its path: `lines[0].qty`. */
export class FieldError extends ObjectError {
  readonly rejectedValue: unknown
  /** True when the value could not be converted, and false when it broke a rule. */
  readonly bindingFailure: boolean

  constructor(objectName: string, field: string, defaultMessage: string)
  constructor(objectName: string, field: string, rejected: unknown, bindingFailure: boolean, ...rest: Message)
  constructor(
    objectName: string,
    readonly field: string,
    third: unknown,
    bindingFailure?: boolean,
    ...[codes = [], args, defaultMessage]: Partial<Message>
  ) {
    const isShort = bindingFailure === undefined
    super(objectName, codes, args, isShort ? (third as string) : defaultMessage)
    this.rejectedValue = isShort ? undefined : third
    this.bindingFailure = bindingFailure ?? false
  }

  /** Leaves the value out, since this is logged and the field may be a password. */
  override toString(): string {
    return `Field error in object '${this.objectName}' on field '${this.field}': ${this.defaultMessage ?? this.code}`
  }
}

/** Stands for a field's name among a message's arguments, so that the name can be translated too. */
export function fieldName(objectName: string, field: string): MessageSourceResolvable {
  const name = { codes: [`${objectName}.${field}`, field], defaultMessage: field, code: field }
  return Object.defineProperties(name, {
    toString: { value: () => field },
    toJSON: { value: () => ({ ...name, arguments: null }) },
  })
}

export function objectCodes(code: string, objectName: string): string[] {
  return [`${code}.${objectName}`, code]
}

/** Keys past this many come from a client's map keys or deep nesting, and no message is filed under them. */
const MAX_INDEXES = 16

export function fieldCodes(code: string, objectName: string, field: string, typeName?: string): string[] {
  const paths = withoutIndexes(field)
  const dot = field.lastIndexOf('.')
  const endings = [
    ...paths.map((path) => `${objectName}.${path}`),
    ...paths,
    ...(dot === -1 ? [] : withoutIndexes(field.slice(dot + 1))),
    ...(typeName === undefined ? [] : [typeName]),
  ]
  return [...new Set(endings.map((ending) => `${code}.${ending}`)), code]
}

/** `a[0].b[1]`, `a[0].b`, `a.b`. */
function withoutIndexes(field: string): string[] {
  const paths = [field]
  for (let path = field; paths.length <= MAX_INDEXES; paths.push(path)) {
    const open = path.lastIndexOf('[')
    const close = open === -1 ? -1 : path.indexOf(']', open)
    if (close === -1) break
    path = path.slice(0, open) + path.slice(close + 1)
  }
  return paths
}
