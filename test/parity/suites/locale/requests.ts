import { differs, form, get, gets, post, varying, type Requests } from '../../harness/requests.js'

const SCRIPT = 'A script is read as a script, where Tomcat takes it for a country or a variant'
const DIFFERENCES = new Map([
  ...['zh-Hant-TW', 'zh-Hant', 'sr-Latn', 'sr-Latn-RS'].map((tag) => [tag, SCRIPT] as const),
  ['../x', 'A malformed entry is skipped, where Tomcat makes an empty locale of it'],
])

const inLanguages = (path: string, ...languages: string[]) =>
  varying(path, 'accept-language', ...languages).map((request, index) => {
    const reason = DIFFERENCES.get(languages[index] as string)
    return reason ? differs(request, 200, reason) : request
  })
const speaking = (language: string, body: string) => {
  const request = post('/members', form(body))
  return { ...request, headers: { ...request.headers, 'accept-language': language } }
}

export default {
  header: [
    get('/locale'),
    ...inLanguages('/locale', 'de', 'DE-ch', 'de_CH', '*', 'fr;q=0, de;q=0.1', 'fr;q=0', 'fr;q=x, de'),
    ...inLanguages('/locale', 'fr;q=2, de', 'fr;q=0.5, de;q=0.5', 'zh-Hant-TW', 'es-419', 'de-DE-1996'),
    ...inLanguages('/locale', 'iw', '../x', ',de', 'fr ; q=0.2 , de ; q=0.3', 'de-', 'x', 'sr-Latn'),
  ],
  supported: [
    get('/supported'),
    ...inLanguages(
      '/supported',
      'de-AT',
      'de-AT, de-CH',
      'de-AT, en',
      'fr',
      'fr-CA, fr-FR',
      'ja',
      'ja, en-GB',
    ),
  ],
  parameter: gets(
    '/param?value=',
    'de',
    'de-CH',
    'de_CH',
    'de+CH',
    'de_CH_x',
    'x',
    'a/b',
    '%3Cb%3E',
    'zh-Hant',
  ),
  files: [
    ...inLanguages(
      '/plain/who',
      'de',
      'de-AT',
      'de-CH',
      'de-CH-1996',
      'ja',
      '*',
      'zh-TW',
      'zh-Hant',
      'zh-CN',
    ),
    ...inLanguages('/plain/who', 'zh', 'he', 'nb-NO', 'nn', 'sr-Latn-RS', 'sr'),
    ...inLanguages('/plain/text', 'de', 'de-CH', 'en'),
    ...inLanguages('/plain/only.base', 'de-CH'),
    ...gets('/plain/', 'quotes', 'unclosed', 'absent'),
  ],
  formats: [
    ...['quotes', 'args', 'absent', 'unclosed', 'named'].map((code) => get(`/filled/${code}?n=1234.5678`)),
    ...['args', 'integer', 'percent', 'pattern', 'currency'].flatMap((code) => [
      ...gets(`/filled/${code}?n=`, '0.125', '2.5', '-1234567.891'),
      ...inLanguages(`/filled/${code}?n=1234.5`, 'de-DE', 'es', 'fr-FR', 'ja-JP'),
    ]),
    ...gets('/filled/choice?n=', '-1', '0', '0.5', '1', '1.5', '2000'),
    ...gets('/filled/choice.quotes?n=', '0', '1', '2'),
    ...inLanguages('/date/dates', 'en-US', 'de-DE'),
    ...inLanguages('/date/date.pattern', 'en-US', 'de-DE'),
  ],
  validation: ['en', 'de'].flatMap((language) => [
    speaking(language, 'name=&code=x&points=1'),
    speaking(language, 'name=a&code=abc&points=x&town=b'),
  ]),
} satisfies Requests
