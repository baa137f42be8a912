import { json, post, type Requests } from '../../harness/requests.js'

export default {
  names: [
    '{}',
    '{"first_name":"Ada","home_urlpath":"1","line2_text":"2","user_id":"3"}',
    '{"firstName":"Ada"}',
    '{"keptName":"x"}',
    '{"kept_name":"x"}',
    '{"extra_values":{"camelKey":"x"},"best_friend":{"first_name":"Bo"}}',
    '{"best_friend":{"unknown":1}}',
    '{"web_link":{"home-url-path":"x"}}',
  ].map((body) => post('/person', json(body))),
} satisfies Requests
