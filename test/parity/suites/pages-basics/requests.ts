import { get, post, type Requests } from '../../harness/requests.js'

export default {
  'headers and cookies': [
    get('/args/locale', { 'accept-language': 'de-CH;q=0.5, fr;q=0.9' }),
    get('/args/locale', { 'accept-language': 'zh-cn' }),
  ],
  responses: [post('/go/a%20b'), get('/forward')],
} satisfies Requests
