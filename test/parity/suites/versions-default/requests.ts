import { get, gets, varying, withDifferences } from '../../harness/requests.js'
import { PATHS } from '../versions/requests.js'

export default withDifferences(
  {
    absent: PATHS.map((path) => get(path)),
    parameter: gets('/pets?v=', '1.1', '1.3', '1.5', '3', '', '1.1&v=3', '%31.1'),
    mediaType: [
      ...varying(
        '/pets',
        'accept',
        'application/json;v=1.1',
        'application/json;v="1.1"',
        'text/plain;v=1.1',
        '*/*;v=1.1',
        'text/plain, application/json;v=1.1',
        'application/json, application/json;v=1.1',
      ),
      get('/pets', { 'content-type': 'application/json;v=1.1' }),
    ],
    precedence: [
      get('/pets?v=1.2', { 'x-version': '1.1' }),
      get('/pets?v=1.2', { accept: 'application/json;v=1.1' }),
      get('/pets', { accept: 'application/json;v=1.1', 'content-type': 'application/json;v=1.2' }),
    ],
  },
  [[/%31|v=\\"/, 200, 'The version is read with its escapes and quotes removed']],
)
