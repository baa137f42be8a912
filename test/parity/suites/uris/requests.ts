import { differs, get, type Requests } from '../../harness/requests.js'

const VALUES = ['7', 'a b', 'a/b?c#d', 'a&b=c', '100%', 'é🐕', "!$'()*,:@"]
const TEMPLATES = ['/pets/{v}', 'http://pets.example:81/a b/{v}?q={v}&r#{v}', '/by/{v:\\d+}']
const url = (path: string, params: Record<string, string>) =>
  `${path}?${new URLSearchParams(params).toString()}`

export default {
  templates: TEMPLATES.flatMap((template) =>
    [...VALUES, 'a+b;c'].map((v) => get(url('/expand', { template, v }))),
  ),
  parts: [
    ...VALUES.map((v) => get(url('/parts', { v }))),
    differs(
      get(url('/parts', { v: 'a+b;c' })),
      200,
      'A plus in a query and a semicolon in a segment are encoded',
    ),
    get('/replace'),
    get('/unencoded?v=7'),
    differs(get(url('/unencoded', { v: 'a/b?c' })), 200, 'Variables are always encoded'),
  ],
} satisfies Requests
