import { SessionLocaleResolver } from '../../../../index.js'
import { keptBy } from './choices.js'

export default keptBy(new SessionLocaleResolver())
