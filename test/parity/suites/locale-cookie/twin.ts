import { CookieLocaleResolver } from '../../../../index.js'
import { keptBy } from '../locale-session/choices.js'

export default keptBy(new CookieLocaleResolver())
