import { gets, type Requests } from '../../harness/requests.js'

const numbers = [
  '',
  'page=2&size=3',
  'page=2',
  'size=3',
  'page=-1&size=0',
  'size=-1',
  'page=x&size=y',
  'size=2001',
  'size=99999999999',
  'page=2147483647',
  'page=2147483648',
  'page=&size=',
  'page=1&page=2',
  'page=%201&size=%2B4',
  'size=1.5',
]
const sorts = [
  'a',
  'a,desc',
  'a,b,DESC',
  'a&sort=b,desc',
  '',
  'desc',
  'a,ignorecase',
  'a,desc,IgnoreCase',
  'a,ignorecase,desc',
  'a,,b',
  '.,a',
  'a.b,asc',
  'a,%20desc',
  ',',
  '&sort=',
]

export default {
  pageable: [
    ...gets('/plain?', ...numbers, 'sort=a,desc'),
    ...gets('/defaults?', ...numbers, 'sort=c', 'sort=', 'sort=desc'),
    ...gets('/', 'bare', 'sorted', 'sorted?sort=c'),
  ],
  sort: gets('/sort?sort=', ...sorts),
  page: gets(
    '/',
    'page',
    'page?size=2',
    'page?size=2&page=1&sort=a,desc',
    'page?size=2&page=7',
    'unpaged',
    'empty',
    'model?size=2',
  ),
} satisfies Requests
