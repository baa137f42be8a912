import { bytes, get, gets, json, post, typed, varying, withDifferences } from '../../harness/requests.js'

const XML = { accept: 'application/xml' }
const xml = (body: string) => typed('application/xml', body)
const writes = (url: string, ...bodies: unknown[]) => bodies.map((body) => post(url, json(JSON.stringify(body)), XML))
const reads = (url: string, ...bodies: string[]) => bodies.map((body) => post(url, xml(body), { accept: 'application/json' }))
const named = (declaration = '') => `${declaration}<o><name>Zoë</name></o>`
const declaring = (encoding: string) => named(`<?xml version="1.0" encoding="${encoding}"?>`)
const encoded = (type: string, content: Buffer) => post('/owner', bytes(type, content))

export default withDifferences({
  writing: [
    ...writes('/pet', {}, { name: '', tags: [], keepers: [], scores: {}, owner: {} }, { tags: ['a', null], keepers: [null] },
      { name: 'Rex', age: 3, tame: true, weight: 1.5, owner: { name: 'Ada' }, tags: ['a', 'b'], keepers: [{ age: 1 }, { age: 2 }], scores: { a: 1, b: null }, photo: 'AQID' }),
    ...writes('/owner', { name: `<a b="c">&'é😀]]>` }, { name: 'a\r\n\tb' }, { name: 'a\u0001' }),
    ...writes('/order', {}, { lines: [], code: [] }, { id: 7, note: 'n', lines: ['a', 'b'], code: [1, 2], ship_to: 'x', secret: 's', gift: 'g', script: 'a<b', price: { currency: `<">&'\n\t`, amount: '1<2' } }, { price: {} }, { script: 'a]]>b' }),
    ...writes('/feed', { title: 't', plain: 'p', other: { name: 'n', age: 1 } }),
    ...writes('/owners', [], [{ name: 'a', age: 1 }, null]),
    ...writes('/set', [1]),
    ...writes('/map', {}, { a: 1 }, { 'a b': 1 }, { 'a><b': 1 }),
    ...writes('/any', { a: [1, 2], b: { c: null }, d: [], e: [[1, 2], [3]], f: [{ g: true }] }, [[1, 2], [3]], true),
    ...writes('/number', 5),
    ...varying('/problem', 'accept', 'application/xml', 'application/problem+xml', '*/*'),
  ],
  reading: [
    ...reads('/pet',
      '<Pet/>', '<x><name>Rex</name><age> 3 </age><tame>true</tame><weight>1.5</weight><photo>AQID</photo><other><a/></other></x>',
      '<x name="Rex" age="3"><owner name="Ada"/></x>', '<x><name/><age/><tame/><owner/><tags/><keepers/><scores/></x>',
      '<x><name> </name><age> </age><owner> </owner><tags> </tags></x>', '<x><tags><tags>a</tags><any>b</any><tags/></tags></x>',
      '<x><tags>a</tags><tags>b</tags></x>', '<x><tags><t>a</t></tags><tags><t>b</t></tags></x>',
      '<x><keepers><k><age>1</age></k><k age="2"/></keepers><scores><a>1</a><b/></scores></x>',
      '<x><name>a</name><name>b</name></x>', '<x><name>007</name></x>', '<x><name> a <![CDATA[<b>]]><!-- c -->&amp;&#233;\r\n</name></x>',
      '<x><name lang="en">a</name></x>', '<x><name><b>a</b></name></x>', '<x><age unit="y">1</age></x>', '<x><owner>Ada</owner></x>', '<x>text</x>', '<x>text<age>1</age></x>',
      '<x><age>x</age></x>', '<x><age>1.5</age></x>', '<x><age>0x10</age></x>', '<x><age>null</age></x>', '<x><age>3000000000</age></x>',
      '<x><tame>1</tame></x>', '<x><tame>yes</tame></x>', '<x><tame>TRUE</tame></x>', '<x><photo>!</photo></x>',
      '<x xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><name xsi:nil="true"/><owner xsi:nil="true"/></x>',
      '<p:x xmlns:p="urn:p" xmlns="urn:d"><p:name>a</p:name><age>1</age></p:x>', '<x><p:name>a</p:name></x>',
      '<x><name>a</x>', '<x/><y/>', 'text', ' ', '<x><name>&nbsp;</name></x>',
      '<!DOCTYPE x [<!ENTITY a "b">]><x><name>&a;</name></x>', '<!DOCTYPE x><x/>'),
    ...reads('/order', '<order id="7"><Note>n</Note><code>1</code><lines><line>a</line><line>b</line></lines><code>2</code><ship_to>x</ship_to><secret>s</secret><price currency="EUR">5</price></order>',
      '<order><id>7</id><note>n</note><code>1</code><price>5</price></order>'),
    ...reads('/owners', '<l><a><age>1</age></a><b age="2"/></l>', '<l/>'),
    ...reads('/map', '<m b="2"><a>1</a></m>'),
    ...reads('/any', '<m id="1"><a>1</a><b><c>x</c></b><a>2</a><d/><e f="g">h</e></m>', '<m>text</m>', '<m/>'),
    ...reads('/number', '<n>5</n>'),
    post('/text', xml('<a>b</a>')),
  ],
  encodings: [
    encoded('application/xml', Buffer.from(`\ufeff${named()}`)),
    encoded('application/xml', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')),
    encoded('application/xml', Buffer.from(`\ufeff${named()}`, 'utf16le').swap16()),
    encoded('application/xml', Buffer.from(declaring('UTF-16LE'), 'utf16le')),
    encoded('application/xml;charset=UTF-16', Buffer.from(`\ufeff${named()}`, 'utf16le').swap16()),
    encoded('application/xml', Buffer.from(declaring('ISO-8859-1'), 'latin1')),
    encoded('application/xml', Buffer.from(declaring('windows-1252'), 'latin1')),
    encoded('application/xml;charset=ISO-8859-1', Buffer.from(declaring('UTF-8'), 'latin1')),
    encoded('application/xml;charset=UTF-8', Buffer.from(declaring('ISO-8859-1'), 'latin1')),
    encoded('application/xml', Buffer.from(named(), 'latin1')),
    encoded('application/xml', Buffer.from(declaring('nonsense'))),
    ...['TEXT/XML', 'application/soap+xml', 'application/xml;charset=nonsense', 'image/png'].map((type) => post('/owner', typed(type, named()))),
  ],
  negotiation: [
    ...varying('/owner', 'accept', '*/*', 'text/xml', 'text/*', 'application/atom+xml', 'application/xml;charset=ISO-8859-1', 'application/json;q=0.5,application/xml', 'text/html,application/xml;q=0.9,*/*;q=0.8', 'image/png'),
    ...gets('/owner?format=', 'xml', 'json', 'XML', '', 'nonsense', 'plain', 'png', 'xml&format=json'),
    get('/owner?format=json', XML),
    ...gets('/either?format=', 'xml', 'json', 'plain', 'nonsense'),
    get('/either?format=json', XML),
  ],
}, [])
