export interface MessageContext {
  readonly attributes: Readonly<Record<string, unknown>>
  readonly validatedValue: unknown
}

const MESSAGES = new Map(
  Object.entries({
    AssertFalse: 'must be false',
    AssertTrue: 'must be true',
    DecimalMax: 'must be less than {orEqual}{value}',
    DecimalMin: 'must be greater than {orEqual}{value}',
    Digits: 'numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)',
    Email: 'must be a well-formed email address',
    Future: 'must be a future date',
    FutureOrPresent: 'must be a date in the present or in the future',
    Max: 'must be less than or equal to {value}',
    Min: 'must be greater than or equal to {value}',
    Negative: 'must be less than 0',
    NegativeOrZero: 'must be less than or equal to 0',
    NotBlank: 'must not be blank',
    NotEmpty: 'must not be empty',
    NotNull: 'must not be null',
    Null: 'must be null',
    Past: 'must be a past date',
    PastOrPresent: 'must be a date in the past or in the present',
    Pattern: 'must match "{regexp}"',
    Positive: 'must be greater than 0',
    PositiveOrZero: 'must be greater than or equal to 0',
    Size: 'size must be between {min} and {max}',
  }).map(([name, message]) => [`jakarta.validation.constraints.${name}.message`, message]),
)

const TOKEN = /\\([\\{}$])|(\$?)\{([^{}]*)\}/g

/** Fills in a template. `lookup` finds messages by key. What a client sent is never read as a template. */
export function interpolate(
  template: string,
  context: MessageContext,
  lookup?: (key: string) => string | undefined,
  open: readonly string[] = [],
): string {
  const { attributes, validatedValue } = context
  return template.replace(TOKEN, (token, escaped: string | undefined, dollar: string, key: string) => {
    if (escaped) return escaped
    if (dollar && key === 'validatedValue') return show(validatedValue ?? '')
    const message = open.includes(key) ? undefined : (lookup?.(key) ?? MESSAGES.get(key))
    if (message !== undefined) return dollar + interpolate(message, context, lookup, [...open, key])
    if (key === 'orEqual') return attributes.inclusive ? 'or equal to ' : ''
    return Object.hasOwn(attributes, key) ? dollar + show(attributes[key]) : token
  })
}

function show(value: unknown): string {
  if (value instanceof RegExp) return value.source
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(show).join(', ')}]`
  try {
    return String(value)
  } catch {
    // Parsed input may have a `toString` that is no function.
    return Object.prototype.toString.call(value)
  }
}
