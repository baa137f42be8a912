import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { loadEnvironment } from '../../src/context/load-environment.js'
import { matchesProfiles } from '../../src/context/profiles.js'
import { parseProperties } from '../../src/context/properties-file.js'
import { folderWith } from './folder.js'

const parsed = (text: string | Buffer) => Object.fromEntries(parseProperties(Buffer.from(text)))

test('a properties file reads the same however it was saved', () => {
  const text = 'name=Café\n# note\nlist=a,\\\n  b\n'
  const utf16 = (each: string) => Buffer.from(each, 'utf16le')
  const marked = `\uFEFF${text}`
  const files = [
    text,
    marked,
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    text.replace('é', '\\u00E9'),
    Buffer.from(text, 'latin1'),
    utf16(text),
    utf16(marked),
    utf16(text).swap16(),
    utf16(marked).swap16(),
  ]
  for (const file of files) assert.deepEqual(parsed(file), { name: 'Café', list: 'a,b' })
  assert.deepEqual(parsed(Buffer.from('price=5\x80', 'latin1')), { price: '5€' })
})

test('another code page, or a mixture, is refused with its line', () => {
  for (const bytes of ['\xcf\xf0\xe8\xe2\xe5\xf2', '\x83e\x83X\x83g', 'caf\xc3\xa9 caf\xe9']) {
    assert.throws(() => parsed(Buffer.from(`a=1\nb=${bytes}`, 'latin1')), /SPRING_BAD_PROPERTIES .*line 2/)
  }
  const latin = 'Größe «été» þýðing ÃO ·······'
  assert.deepEqual(parsed(Buffer.from(`a=${latin}`, 'latin1')), { a: latin })
})

test('separators, escapes and continuations', () => {
  const text = 'a:1\nb 2\n c = = 3 \nd\\:e=C:\\\\\n!no\\\nf\ng=\\\n  #h\ni=end\\'
  assert.deepEqual(parsed(text), { a: '1', b: '2', c: '= 3 ', 'd:e': 'C:\\', f: '', g: '#h', i: 'end' })
  assert.throws(() => parsed('a=1\nb=C:\\users'), /SPRING_BAD_PROPERTIES line 2/)
  assert.throws(() => parsed(Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0])), /SPRING_BAD_PROPERTIES/)
})

test('files, profiles, variables and overrides each win over the one before', async (t) => {
  const folder = folderWith(t, {
    'application.yml': 'app: { a: yml, b: yml }\n---\nspring.config.activate.on-profile: "!dev"\napp.a: off',
    'application.properties': 'app.b=base\napp.c=base',
    'application-dev.yaml': 'app: { c: dev, page-size: dev, e: dev }',
    'application-prod.properties': 'app.c=prod',
  })
  const environment = await loadEnvironment({
    properties: [{ path: '/mine', app: { a: 'object' } }, folder],
    variables: { SPRING_PROFILES_ACTIVE: 'dev', APP_PAGE_SIZE: 'variable', APP_E: 'variable', PATH: '/bin' },
    overrides: { 'app.e': 'override' },
  })
  const keys = ['app.a', 'app.b', 'app.c', 'app.page-size', 'app.e', 'path', 'PATH']
  assert.deepEqual(
    keys.map((key) => environment.getProperty(key)),
    ['yml', 'base', 'dev', 'variable', 'override', '/mine', '/bin'],
  )
})

test('YAML keeps scalars as written, and follows merges', async (t) => {
  const yaml =
    'base: &base { version: 1.10, pin: 007, none: ~ }\napp:\n  <<: *base\n  tags: [a, b]\n  names: ["x, y"]\n---\n'
  const properties = join(folderWith(t, { 'app.yml': Buffer.from(`\uFEFF${yaml}`, 'utf16le') }), 'app.yml')
  const environment = await loadEnvironment({ properties, variables: {} })
  assert.deepEqual(
    ['version', 'pin', 'none', 'tags', 'names[0]', 'names'].map((key) =>
      environment.getProperty(`app.${key}`),
    ),
    ['1.10', '007', '', 'a,b', 'x, y', undefined],
  )
})

test('a file that is missing or malformed is named', async (t) => {
  const folder = folderWith(t, {
    'twice.yml': 'a: 1\na: 2',
    'text.yml': 'a=1',
    'a.txt': '',
    'more.properties': 'spring.config.import=a',
  })
  for (const name of ['twice.yml', 'text.yml', 'a.txt', 'more.properties', 'absent.yml', '']) {
    const where = join(folder, name)
    await assert.rejects(loadEnvironment({ properties: where, variables: {} }), {
      code: 'SPRING_BAD_PROPERTIES',
      where,
    })
  }
})

test('profile expressions', () => {
  const holds = (expression: string) => matchesProfiles(expression, ['a', 'b'])
  assert.deepEqual(['a', '!a', 'a & c', 'c | b', 'a & (c | !d)', '!(a & b)'].map(holds), [
    true,
    false,
    false,
    true,
    true,
    false,
  ])
  for (const bad of ['', 'a &', 'a & b | c', '(a', 'a)', 'a b', 'a,b'])
    assert.throws(() => holds(bad), /SPRING_BAD_PROFILE/)
})
