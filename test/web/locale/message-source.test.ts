import assert from 'node:assert/strict'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { FieldError, Locale, NoSuchMessageException, type MessagesOptions } from '../../../index.js'
import { createMessageSource } from '../../../src/web/locale/message-source.js'
import { problemsOf } from '../../app.js'
import { messageFiles } from './files.js'

const sourceOf = (files: Parameters<typeof messageFiles>[0], options: Partial<MessagesOptions> = {}) =>
  createMessageSource({ messages: { basename: messageFiles(files), ...options } })

test('reads UTF-8, Latin-1, UTF-16 and escapes alike', () => {
  const line = 'hello = Grüße\r\n'
  const forms = [
    line,
    `\uFEFF${line}`,
    Buffer.from(line, 'latin1'),
    Buffer.from(`\uFEFF${line}`, 'utf16le'),
    'hello:Gr\\u00fc\\u00dfe',
  ]
  for (const form of forms) assert.equal(sourceOf({ _de: form }).getMessage('hello', [], 'de-AT'), 'Grüße')
})

test('reads a named encoding', () => {
  const source = sourceOf({ '': Buffer.from([0x61, 0x3d, 0xc4, 0xe0]) }, { encoding: 'windows-1251' })
  assert.equal(source.getMessage('a', [], 'ru'), 'Да')
})

test('asks each basename in turn, through all its files', () => {
  const basename = [pathToFileURL(messageFiles({ '': 'a=first' })), messageFiles({ _de: 'a=second\nb=only' })]
  const source = createMessageSource({ messages: { basename } })
  assert.deepEqual(
    ['a', 'b'].map((code) => source.getMessage(code, [], 'de')),
    ['first', 'only'],
  )
})

test("falls back on the server's language unless told not to", () => {
  const files = { '': 'a=base', [`_${Locale.getDefault().language}`]: 'a=system' }
  assert.equal(sourceOf(files).getMessage('a', [], 'tlh'), 'system')
  assert.equal(sourceOf(files, { fallbackToSystemLocale: false }).getMessage('a', [], 'tlh'), 'base')
})

test('finds files by script', () => {
  const source = sourceOf({ _zh_TW: 'a=traditional', _zh_CN: 'a=simplified', _sr_Latn: 'a=latin' })
  assert.deepEqual(
    ['zh-Hant', 'zh-Hant-TW', 'zh-Hans', 'sr-Latn-RS'].map((tag) => source.getMessage('a', [], tag)),
    ['traditional', 'traditional', 'simplified', 'latin'],
  )
})

test('a missing message throws, or gives the default or the code', () => {
  const source = sourceOf({ '': "a=it''s" })
  assert.throws(() => source.getMessage('constructor', [], 'en'), NoSuchMessageException)
  assert.equal(source.getMessage('b', [], null, 'en'), undefined)
  assert.equal(source.getMessage('b', [1], '{broken', 'en'), '{broken')
  const lenient = sourceOf({ '': "a=it''s" }, { useCodeAsDefaultMessage: true, alwaysUseMessageFormat: true })
  assert.deepEqual(
    ['a', 'b'].map((code) => lenient.getMessage(code, [], 'en')),
    ["it's", 'b'],
  )
})

test("a client's text in an error is never a pattern", () => {
  const source = sourceOf({ '': '' })
  const worded = (value: string, message: string) =>
    source.getMessage(new FieldError('pet', 'name', value, false, ['x'], ['secret'], message), 'en')
  assert.equal(worded('{0}', "'{0}' is taken"), "'{0}' is taken")
  assert.equal(worded('Rex', "can't be used"), "can't be used")
  assert.equal(worded('Rex', 'clashes with {0}'), 'clashes with secret')
})

test('a malformed pattern or an argument of the wrong type says so', () => {
  const source = sourceOf({ '': 'a={0,choice,2#x|1#y}\nb={0,number,0.0E0}\nc={0,number}\nd={0,choice,x}' })
  assert.throws(() => source.getMessage('a', [1], 'en'), /rising order/)
  assert.throws(() => source.getMessage('b', [1], 'en'), /not supported/)
  assert.throws(() => source.getMessage('c', ['1'], 'en'), /given a string/)
  assert.throws(() => source.getMessage('d', [1], 'en'), /has no limit/)
})

test('start-up fails over missing, doubled or unreadable files', async () => {
  const cases: [Partial<MessagesOptions>, string][] = [
    [{}, 'SPRING_BAD_OPTION'],
    [
      { basename: messageFiles({ '': Buffer.concat([Buffer.from('a=ü\nb='), Buffer.from([0xe9])]) }) },
      'SPRING_BAD_MESSAGES',
    ],
    [{ basename: `${messageFiles({ '': 'a=b' })}.properties` }, 'SPRING_BAD_MESSAGES'],
    [{ basename: messageFiles({ _de_CH: '', '_de-CH': '' }) }, 'SPRING_BAD_MESSAGES'],
    [
      { basename: messageFiles({ '': Buffer.from('a=é', 'latin1') }), encoding: 'utf-8' },
      'SPRING_BAD_MESSAGES',
    ],
    [{ basename: messageFiles({ '': 'a=\\u12' }) }, 'SPRING_BAD_MESSAGES'],
  ]
  for (const [messages, code] of cases) {
    const problems = await problemsOf({ messages: messages as MessagesOptions })
    assert.deepEqual(
      problems.map((problem) => problem.code),
      [code],
    )
  }
})
