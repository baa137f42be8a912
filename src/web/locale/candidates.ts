import type { Locale } from './locale.js'

const CHINESE_SCRIPTS = new Map(
  Object.entries({ CN: 'Hans', SG: 'Hans', TW: 'Hant', HK: 'Hant', MO: 'Hant' }),
)
const CHINESE_COUNTRIES = new Map(Object.entries({ Hans: 'CN', Hant: 'TW' }))

/** Java lets the codes of Norwegian stand in for each other. */
const ALIASES = new Map(Object.entries({ nb: 'no', no: 'nb', nn: 'no' }))

/** The endings of the files that serve `locale`, the most specific first: `de_CH`, `de`. */
export function candidatesOf(locale: Locale): string[] {
  const { language, variant } = locale
  const isChinese = language === 'zh'
  const script = locale.script || (isChinese && CHINESE_SCRIPTS.get(locale.country)) || ''
  const country = locale.country || (isChinese && CHINESE_COUNTRIES.get(script)) || ''
  const variants = variant ? variant.split('_') : []
  const regional = [
    ...variants.map((_, index) => `_${country}_${variants.slice(0, variants.length - index).join('_')}`),
    ...(country ? [`_${country}`] : []),
    '',
  ]
  const tails = [...(script ? regional.map((tail) => `_${script}${tail}`) : []), ...regional]
  const alias = ALIASES.get(language)
  return tails.flatMap((tail) => (alias ? [language + tail, alias + tail] : language + tail)).filter(Boolean)
}
