import { varying, type Requests } from '../../harness/requests.js'
import choices from '../locale-session/requests.js'

const NAME = 'org.springframework.web.servlet.i18n.CookieLocaleResolver.LOCALE'
const VALUES = ['de', 'de_CH', 'de-CH/Europe/Zurich', '-/Asia/Tokyo', '"de Asia/Tokyo"', '', 'de/Nowhere', 'a.b']

export default {
  ...choices,
  cookies: varying('/show', 'cookie', ...VALUES.map((value) => `${NAME}=${value}`)),
} satisfies Requests
