import { get, options, varying, type Requests } from '../../harness/requests.js'
import { PATHS } from '../versions/requests.js'

export default {
  absent: [
    ...PATHS.map((path) => get(path)),
    options('/cors', { origin: 'http://a.example', 'access-control-request-method': 'GET' }),
  ],
  given: varying('/pets', 'x-version', '1.2', '9', ''),
  supported: varying('/plain', 'x-version', '3', '1.5'),
} satisfies Requests
