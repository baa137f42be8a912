import { ErrorResponseException, response } from './error-response.js'

/** 400: a value cannot be converted to the type that is required. */
export class TypeMismatchException extends ErrorResponseException {
  constructor(
    readonly value: unknown,
    readonly requiredType: string,
    cause?: unknown,
    /** The argument or property that the value was meant for. */
    readonly propertyName?: string,
    message = describe(value, requiredType, cause),
  ) {
    const detail = `Failed to convert '${propertyName ?? 'null'}' with value: '${show(value ?? null)}'`
    super(...response(400, message, detail, cause))
  }
}

/** 400: a request value does not fit its argument. As in Java, `name` is the argument's name. */
export class MethodArgumentTypeMismatchException extends TypeMismatchException {
  declare readonly propertyName: string

  constructor(value: unknown, requiredType: string, name: string, cause?: unknown) {
    super(
      value,
      requiredType,
      cause,
      name,
      `Method parameter '${name}': ${describe(value, requiredType, cause)}`,
    )
    // V8 may write the stack's first line on the first read, so read it while `name` is still the class's.
    const { stack } = this
    this.name = name
    this.stack = stack
  }
}

function describe(value: unknown, requiredType: string, cause: unknown): string {
  const type = Array.isArray(value) ? 'array' : typeof value
  const reason = cause instanceof Error ? `; ${cause.message}` : ''
  return `Failed to convert value of type '${type}' to required type '${requiredType}'${reason}`
}

function show(value: unknown): string {
  try {
    return String(value)
  } catch {
    // Parsed input may have no prototype, or a `toString` that is no function.
    return Object.prototype.toString.call(value)
  }
}
