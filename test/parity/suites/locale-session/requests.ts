import { differs, form, get, post, session, varying, type Requests } from '../../harness/requests.js'

export default {
  unchosen: [get('/show'), ...varying('/show', 'accept-language', 'de-CH')],
  chosen: session(
    'ada',
    get('/show?locale=de_CH'),
    get('/show'),
    get('/nothing?locale=pt-BR'),
    get('/show?lang=fr'),
    post('/show', form('lang=it')),
    post('/show', form('lang=a/b')),
    differs(get('/show?locale=a/b'), 400, 'A malformed locale is a fault of the client'),
    get('/zone?id=Asia/Tokyo'),
    get('/show'),
    get('/show?locale=es'),
    get('/zone?id=GMT%2B2'),
    get('/show'),
    get('/show?locale='),
    get('/show'),
  ),
} satisfies Requests
