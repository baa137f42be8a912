import { FieldError, ObjectError, type MessageSourceResolvable } from '../../binding/field-error.js'
import { Problem } from '../../support/problem.js'
import { getOrCreate, toArray, type OneOrMany } from '../../support/values.js'
import { readBundle, type Bundle } from './bundle.js'
import { Locale, toLocale } from './locale.js'
import { compileMessage, type MessageFormat } from './message-format.js'

export interface MessagesOptions {
  /** The path of the files, without `_de.properties`. Of several, the first that has a key counts. */
  readonly basename: OneOrMany<string | URL>
  /** By default a file is UTF-8, or Latin-1 when it is not valid UTF-8. */
  readonly encoding?: string
  /** Whether a locale without a file gets the server's language before the base file. Default: true. */
  readonly fallbackToSystemLocale?: boolean
  /** Gives the code of a missing message in place of an error. */
  readonly useCodeAsDefaultMessage?: boolean
  /** Reads quotes as `MessageFormat` does even in a message that is given no arguments. */
  readonly alwaysUseMessageFormat?: boolean
}

/** Thrown for a code that has no message and no default. */
export class NoSuchMessageException extends Error {
  override readonly name = 'NoSuchMessageException'

  constructor(code: string, locale: Locale) {
    super(`No message found under code '${code}' for locale '${String(locale)}'.`)
  }
}

type Args = readonly unknown[] | null | undefined
type Settings = Pick<MessagesOptions, 'useCodeAsDefaultMessage' | 'alwaysUseMessageFormat'>

const MAX_FORMATS = 10_000

/**
 * Messages by code and locale. Inject it, or extend it to keep messages somewhere other than in files.
 * @example messages.getMessage('loan.due', [book.title, days], locale)
 */
export abstract class MessageSource {
  readonly #settings: Settings
  readonly #formats = new Map<string, MessageFormat>()

  constructor(settings: Settings = {}) {
    this.#settings = settings
  }

  /** The message as it is written, with its `{0}` unfilled, or `undefined` when there is none. */
  abstract resolveCode(code: string, locale: Locale): string | undefined

  /** The message of the first of its codes that has one, or else its default message. */
  getMessage(resolvable: MessageSourceResolvable, locale: Locale | string): string
  /** Throws `NoSuchMessageException` when `code` has no message. */
  getMessage(code: string, args: Args, locale: Locale | string): string
  getMessage(code: string, args: Args, defaultMessage: string, locale: Locale | string): string
  getMessage(code: string, args: Args, defaultMessage: null, locale: Locale | string): string | undefined
  getMessage(subject: string | MessageSourceResolvable, ...rest: unknown[]): string | undefined {
    const locale = toLocale((rest.at(-1) as Locale | string | undefined) ?? Locale.getDefault())
    const fallback = rest.length === 3 ? (rest[1] as string | null) : undefined
    const resolvable =
      typeof subject === 'string'
        ? { codes: [subject], arguments: (rest[0] as Args) ?? [], defaultMessage: fallback ?? undefined }
        : subject
    const message = this.#resolve(resolvable, locale)
    if (message !== undefined || fallback === null) return message
    throw new NoSuchMessageException(resolvable.codes.at(-1) ?? '', locale)
  }

  #resolve(resolvable: MessageSourceResolvable, locale: Locale): string | undefined {
    const { codes, arguments: args = [], defaultMessage } = resolvable
    for (const code of codes) {
      const message = this.resolveCode(code, locale)
      if (message !== undefined) return this.#format(message, args, locale)
    }
    if (defaultMessage === undefined) return this.#settings.useCodeAsDefaultMessage ? codes[0] : undefined
    if (!hasPattern(resolvable)) return defaultMessage
    try {
      return this.#format(defaultMessage, args, locale)
    } catch (error) {
      if (error instanceof SyntaxError && !this.#settings.alwaysUseMessageFormat) return defaultMessage
      throw error
    }
  }

  #format(message: string, args: readonly unknown[], locale: Locale): string {
    if (args.length === 0 && !this.#settings.alwaysUseMessageFormat) return message
    if (this.#formats.size >= MAX_FORMATS) this.#formats.clear()
    const values = args.map((each) => (isResolvable(each) ? this.getMessage(each, locale) : each))
    return getOrCreate(this.#formats, message, () => compileMessage(message))(values, locale)
  }
}

function isResolvable(value: unknown): value is MessageSourceResolvable {
  return Array.isArray((value as Partial<MessageSourceResolvable> | null | undefined)?.codes)
}

/** The default message of an error is mostly finished text, and what it quotes from a client is no pattern. */
function hasPattern(resolvable: MessageSourceResolvable): boolean {
  const { codes, defaultMessage = '' } = resolvable
  if (!(resolvable instanceof ObjectError)) return defaultMessage !== codes[0]
  if (resolvable instanceof FieldError) {
    const { bindingFailure, rejectedValue } = resolvable
    const quotes = (value: unknown): boolean =>
      typeof value === 'string' && value.includes('{') && defaultMessage.includes(value)
    if (bindingFailure || toArray(rejectedValue).some(quotes)) return false
  }
  return /\{\d+(\}|,\s*[a-z])/i.test(defaultMessage) && !defaultMessage.startsWith('must match "')
}

class BundleMessageSource extends MessageSource {
  readonly #bundles: readonly Bundle[]

  constructor(options: MessagesOptions) {
    super(options)
    this.#bundles = toArray(options.basename).map((basename) => readBundle(basename, options))
  }

  resolveCode(code: string, locale: Locale): string | undefined {
    for (const bundle of this.#bundles) {
      const message = bundle(code, locale)
      if (message !== undefined) return message
    }
    return undefined
  }
}

export const emptyMessageSource: MessageSource = new BundleMessageSource({ basename: [] })

const sources = new WeakMap<object, MessageSource>()

/** The source of a registration: the same options give the same instance. Throws a `Problem` over a bad file. */
export function createMessageSource(options: { readonly messages?: MessagesOptions }): MessageSource {
  const { messages } = options
  if (messages === undefined) return emptyMessageSource
  if (toArray(messages.basename).length === 0) {
    const fix = 'Give the path of the files without a locale or .properties, such as "i18n/messages".'
    throw new Problem('SPRING_BAD_OPTION', 'the option "messages.basename" is missing.', fix)
  }
  return getOrCreate(sources, messages, () => new BundleMessageSource(messages))
}
