import { differs, varying, type Requests } from '../../harness/requests.js'
import choices from '../locale-session/requests.js'

const NAME = 'org.springframework.web.servlet.i18n.CookieLocaleResolver.LOCALE'
const VALUES = ['de', 'de_CH', 'de-CH/Europe/Zurich', '-/Asia/Tokyo', '"de Asia/Tokyo"', '']
const sending = (...values: string[]) =>
  varying('/show', 'cookie', ...values.map((value) => `${NAME}=${value}`))

export default {
  ...choices,
  cookies: [
    ...sending(...VALUES),
    ...sending('de/Nowhere', 'a.b').map((request) =>
      differs(request, 200, 'A malformed cookie counts as none'),
    ),
  ],
} satisfies Requests
