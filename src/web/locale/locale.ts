export const MAX_LOCALE_LENGTH = 128

const TAG =
  /^([a-z]{2,8})(?:-([a-z]{4})(?=-|$))?(?:-([a-z]{2}|\d{3})(?=-|$))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3})(?=-|$))*)(?=-|$)/i
const OLD_CODES = new Map(Object.entries({ iw: 'he', ji: 'yi', in: 'id', und: '' }))
const PART = /^[a-z\d_-]*$/i

let system: Locale | undefined

/**
 * A language, with its country if one is known. As a parameter, the locale of the request.
 * @example @GetMapping('/today') today(locale: Locale) { return new Date().toLocaleDateString(locale.toLanguageTag()) }
 */
export class Locale {
  static readonly ROOT = Locale.of('')
  static readonly ENGLISH = Locale.of('en')
  static readonly US = Locale.of('en', 'US')
  static readonly UK = Locale.of('en', 'GB')
  static readonly FRENCH = Locale.of('fr')
  static readonly FRANCE = Locale.of('fr', 'FR')
  static readonly GERMAN = Locale.of('de')
  static readonly GERMANY = Locale.of('de', 'DE')
  static readonly ITALIAN = Locale.of('it')
  static readonly JAPANESE = Locale.of('ja')
  static readonly KOREAN = Locale.of('ko')
  static readonly CHINESE = Locale.of('zh')
  static readonly SIMPLIFIED_CHINESE = Locale.of('zh', 'CN')
  static readonly TRADITIONAL_CHINESE = Locale.of('zh', 'TW')

  readonly language: string
  readonly country: string
  readonly variant: string
  readonly script: string

  /** Throws a `RangeError` unless each part is made of letters, digits, `_` and `-`. */
  constructor(language: string, country = '', variant = '', script = '') {
    const whole = language + country + variant + script
    if (whole.length > MAX_LOCALE_LENGTH || !PART.test(whole))
      throw new RangeError(`A locale has up to ${MAX_LOCALE_LENGTH} letters and digits, such as de or pt-BR`)
    this.language = OLD_CODES.get(language.toLowerCase()) ?? language.toLowerCase()
    this.country = country.toUpperCase()
    this.variant = variant
    this.script = script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase()
    Object.freeze(this)
  }

  static of(language: string, country?: string, variant?: string): Locale {
    return new Locale(language, country, variant)
  }

  /** Reads as much of a BCP 47 tag as is well formed, without its extensions. */
  static forLanguageTag(tag: string): Locale {
    const [, language = '', script, country, variant = ''] = TAG.exec(tag.slice(0, MAX_LOCALE_LENGTH)) ?? []
    return new Locale(language, country, variant.slice(1).replaceAll('-', '_'), script)
  }

  /** Reads `pt-BR` or `pt_BR`. Throws a `RangeError` on other text. */
  static parse(text: string): Locale {
    // Also checks the length and the characters.
    const plain = new Locale(text.replaceAll(' ', '_').replace(/_#(?=\w+$)/, '_'))
    if (!/[_ ]/.test(text)) {
      const tagged = Locale.forLanguageTag(text)
      return tagged.language === '' ? plain : tagged
    }
    const [language = '', country, ...rest] = text.split(/[_ ]/)
    const script = rest.at(-1)?.startsWith('#') ? rest.pop()?.slice(1) : undefined
    return new Locale(language, country, rest.join('_'), script)
  }

  /** The locale of the process, which Node takes from `LC_ALL` or `LANG`. */
  static getDefault(): Locale {
    return (system ??= Locale.forLanguageTag(new Intl.NumberFormat().resolvedOptions().locale))
  }

  /** `pt-BR`: always well formed, so `Intl` and the `lang` attribute take it. */
  toLanguageTag(): string {
    const variants = new Set(this.variant.split(/[_-]/).map((each) => each.toLowerCase()))
    return [
      /^([a-z]{2,3}|[a-z]{5,8})$/.test(this.language) ? this.language : 'und',
      ...(/^[a-z]{4}$/i.test(this.script) ? [this.script] : []),
      ...(/^([A-Z]{2}|\d{3})$/.test(this.country) ? [this.country] : []),
      ...[...variants].filter((each) => /^([a-z\d]{5,8}|\d[a-z\d]{3})$/.test(each)),
    ].join('-')
  }

  /** `pt_BR`, as in the name of a messages file. */
  toString(): string {
    const { language, country, variant, script } = this
    const tail = [variant, script && `#${script}`].filter(Boolean)
    return tail.length > 0 || country ? [language, country, ...tail].join('_') : language
  }

  toJSON(): string {
    return this.toString()
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString()
  }
}

export function toLocale(locale: Locale | string): Locale {
  return typeof locale === 'string' ? Locale.parse(locale) : locale
}
