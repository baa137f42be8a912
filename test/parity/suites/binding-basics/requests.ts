import { form, get, json, post, text, typed, type Requests } from '../../harness/requests.js'

export default {
  'params and headers conditions': [
    post(
      '/when/form',
      typed(
        'multipart/form-data; boundary=B',
        '--B\r\nContent-Disposition: form-data; name="cancel"\r\n\r\n1\r\n--B--\r\n',
      ),
    ),
  ],
  'request parameters': [
    get('/args/iso?v=2024-02-29'),
    get('/args/iso?v=2023-02-29'),
    get('/args/iso?v=29/02/2024'),
    get('/args/pattern?v=01.02.2024'),
    get('/args/pattern?v=1.2.2024'),
  ],
  bodies: [
    post('/args/json', json('{"name":"Leo","age":3,"chip":1}')),
    post('/args/json', json('{"name":"Leo","unknown":true}')),
    post('/args/json', json('{"name":"Leo","age":"3"}')),
    post('/args/json', json('{"name":"Leo","age":"old"}')),
    post('/args/json', json('{"name":{"a":1}}')),
    post('/args/json', json('{"chip":9007199254740993}')),
    post('/args/json', json('\ufeff{"name":"with a byte-order mark"}')),
    post('/args/json', typed('application/json; charset=ISO-8859-1', '{"name":"café"}', 'latin1')),
    post('/args/json', typed('application/merge-patch+json', '{"name":"Leo"}')),
    post('/args/json', json('[1]')),
    post('/args/json', json('null')),
    post('/args/json', json('{name:1}')),
    post('/args/json', undefined, { 'content-type': 'application/json' }),
    post('/args/json', text('{"name":"Leo"}')),
    post('/args/json', form('name=Leo')),
    post('/args/json-list', json('[{"name":"a"},{"age":2}]')),
    post('/args/json-list', json('[{"age":"old"}]')),
    post('/args/raw', typed('text/plain; charset=ISO-8859-1', 'café', 'latin1')),
  ],
  'form objects': [
    post('/args/owner', form('name=Ada&age=36&address.city=London&tags=a&tags=b&unknown=1')),
    post('/args/owner', form('tags%5B1%5D=b&tags%5B0%5D=a')),
    post('/args/owner', form('tags=a,b')),
    post('/args/owner', form('age=&name=')),
    post('/args/owner', form('_active=on')),
    post('/args/owner', form('_active=on&active=true')),
    post('/args/owner', form('%21name=fallback')),
    post('/args/owner', form('age=old')),
    post('/args/owner/5', form('name=Ada')),
    post('/args/owner/5', form('id=6')),
    post('/args/owner', form('__proto__.polluted=1&constructor.prototype.polluted=1')),
    post('/args/guarded', form('id=6&name=Ada')),
    post('/args/errors', form('age=old&name=Ada')),
  ],
  multipart: [
    post(
      '/args/upload',
      typed(
        'multipart/form-data; boundary=B',
        '--B\r\nContent-Disposition: form-data; name="file"; filename="résumé.txt"\r\nContent-Type: text/plain\r\n\r\nhello\r\n--B\r\nContent-Disposition: form-data; name="note"\r\n\r\nafter the file\r\n--B--\r\n',
      ),
    ),
    post(
      '/args/upload',
      typed(
        'multipart/form-data; boundary=B',
        '--B\r\nContent-Disposition: form-data; name="file"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n--B--\r\n',
      ),
    ),
    post(
      '/args/upload',
      typed(
        'multipart/form-data; boundary=B',
        '--B\r\nContent-Disposition: form-data; name="note"\r\n\r\nno file\r\n--B--\r\n',
      ),
    ),
    post(
      '/args/part',
      typed(
        'multipart/form-data; boundary=B',
        '--B\r\nContent-Disposition: form-data; name="pet"\r\nContent-Type: application/json\r\n\r\n{"name":"Leo"}\r\n--B--\r\n',
      ),
    ),
    post(
      '/args/part',
      typed(
        'multipart/form-data; boundary=B',
        '--B\r\nContent-Disposition: form-data; name="pet"; filename="blob"\r\nContent-Type: application/json\r\n\r\n{"name":"Leo"}\r\n--B--\r\n',
      ),
    ),
  ],
} satisfies Requests
