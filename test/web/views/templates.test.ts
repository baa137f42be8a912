import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { after, describe, it } from 'node:test'
import fastifyView from '@fastify/view'
import ejs from 'ejs'
import { Eta } from 'eta'
import handlebars from 'handlebars'
import {
  BindingResult,
  Controller,
  DateTimeFormat,
  Field,
  GetMapping,
  int,
  Model,
  NotBlank,
  PostMapping,
  RedirectAttributes,
  RequestParam,
  Valid,
} from '../../../index.js'
import { assertAnswers, form, problemsOf, start } from '../../app.js'

const FILES = {
  'secret.html': 'secret',
  'messages.properties':
    'hello=Hello {0}\ntypeMismatch=Not a number\nNotBlank.pet.name=Name it\nclosed=Closed',
  'messages_de.properties': 'hello=Hallo {0}',
  'ejs/form.html': `<% const age = spring.field('pet.age') %><%= spring.value('pet.name') %>|<%= age.name %>=<%= age.value %>|<%= spring.value('pet.born') %>|<%= spring.errors('pet.*').join() %>|<%= age.hasErrors %>`,
  'ejs/hello.html': `<%= spring.message('hello', name) %>|<%= spring.locale %>|<%- spring.url('/pets/{name}', { name, q: 1 }) %>`,
  'ejs/pets/list.html': 'list',
  'ejs/notice.html': '<%= locals.notice %>',
  'eta/form.html': `<% const { spring } = it, age = spring.field('pet.age') %><%= spring.value('pet.name') %>|<%= age.name %>=<%= age.value %>|<%= spring.value('pet.born') %>|<%= spring.errors('pet.*').join() %>|<%= age.hasErrors %>`,
  'eta/hello.html': `<%= it.spring.message('hello', it.name) %>|<%= it.spring.locale %>|<%~ it.spring.url('/pets/{name}', { name: it.name, q: 1 }) %>`,
  'eta/pets/list.html': 'list',
  'handlebars/form.html': `{{#with (spring.field "pet.age") as |age|}}{{../spring.value "pet.name"}}|{{age.name}}={{age.value}}|{{../spring.value "pet.born"}}|{{../spring.errors "pet.*"}}|{{age.hasErrors}}{{/with}}`,
  'handlebars/hello.html': `{{spring.message "hello" name}}|{{spring.locale}}|{{{spring.url "/pets/{name}" name=name q=1}}}`,
  'handlebars/pets/list.html': 'list',
}

const folder = mkdtempSync(join(tmpdir(), 'views-'))
after(() => rmSync(folder, { recursive: true }))
for (const [name, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  writeFileSync(join(folder, name), text)
}

class Pet {
  @NotBlank name: string = ''
  @Field(int) age = 0
  @DateTimeFormat({ pattern: 'dd.MM.yyyy' }) born: Date = new Date('2020-02-01T12:00:00Z')
}

@Controller
class Pages {
  @PostMapping('/form') form(@Valid _pet: Pet, result: BindingResult) {
    if (result.hasErrors()) result.reject('closed')
    return 'form'
  }
  @GetMapping('/hello') hello(@RequestParam name: string, model: Model) {
    model.addAttribute('name', name)
    return 'hello'
  }
  @GetMapping('/named') named(@RequestParam name: string) {
    return name
  }
  @GetMapping('/**') byPath() {}
  @PostMapping('/retry') retry(@Valid pet: Pet, result: BindingResult, redirect: RedirectAttributes) {
    redirect
      .addFlashAttribute(pet)
      .addFlashAttribute('org.springframework.validation.BindingResult.pet', result)
    return 'redirect:/form.htm'
  }
  @PostMapping('/save') save(redirect: RedirectAttributes) {
    redirect.addFlashAttribute('notice', 'Saved')
    return 'redirect:/notice'
  }
}

const base = { controllers: [Pages], messages: { basename: join(folder, 'messages') } }

for (const [name, engine] of Object.entries({ ejs, eta: new Eta(), handlebars })) {
  describe(`templates in ${name}`, () => {
    const views = { engine: { [name]: engine }, root: join(folder, name), suffix: '.html' }

    it('shows rejected values, formatted values and errors, as text', async () => {
      await assertAnswers(await start({ ...base, views }), [
        ['POST /form', 'Rex|age=3|05.06.2021||false', form('name=Rex&age=03&born=05.06.2021')],
        ['POST /form', '|age=&lt;b&gt;|01.02.2020|Not a number,Name it,Closed|true', form('age=<b>')],
      ])
    })

    it('reaches messages, the locale and URLs', async () => {
      await assertAnswers(await start({ ...base, views, prefix: '/app' }), [
        [
          'GET /app/hello?name=a/b',
          'Hallo a/b|de|/app/pets/a%2Fb?q=1',
          { headers: { 'accept-language': 'de' } },
        ],
        ['GET /app/pets/list.htm', 'list'],
      ])
    })

    it('keeps every name inside the folder', async () => {
      const app = await start({ ...base, views })
      const names = [
        '../secret',
        'pets/../../secret',
        '..\\secret',
        join(folder, 'secret'),
        'pets/list\0',
        '',
      ]
      await assertAnswers(app, [
        ['GET /named?name=/pets/list', 'list'],
        ...names.map((each) => [`GET /named?name=${encodeURIComponent(each)}`, 500] as const),
        ['GET /redirect:x', 404],
        ['GET /forward:/hello', 404],
        ['GET /missing', 404],
        ['GET /..%2Fsecret', 400],
      ])
    })
  })
}

describe('the views option', () => {
  const root = join(folder, 'ejs')

  it("uses the host's plugin, or leaves it alone", async () => {
    const host = {
      before: (app: Parameters<typeof fastifyView>[0]) =>
        app.register(fastifyView, { engine: { ejs }, root, viewExt: 'html' }),
    }
    const own = { engine: { handlebars }, root: folder, prefix: 'handlebars/', suffix: '.html' }
    for (const views of [undefined, own])
      await assertAnswers(await start({ ...base, views }, host), [
        ['GET /hello?name=A', 'Hello A|en|/pets/A?q=1', { headers: { 'accept-language': 'en' } }],
      ])
  })

  it('shows a flash attribute once', async () => {
    const app = await start({ ...base, views: { engine: { ejs }, root, suffix: '.html' } })
    const { cookies } = await app.inject({ method: 'POST', url: '/save' })
    const options = { cookies: Object.fromEntries(cookies.map(({ name, value }) => [name, value])) }
    await assertAnswers(app, [
      ['GET /notice', 'Saved', options],
      ['GET /notice', '', options],
    ])
  })

  it("shows a form's errors after a redirect", async () => {
    const app = await start({ ...base, views: { engine: { ejs }, root, suffix: '.html' } })
    const { cookies, statusCode } = await app.inject({ method: 'POST', url: '/retry', ...form('age=x') })
    assert.equal(statusCode, 302)
    const options = { cookies: Object.fromEntries(cookies.map(({ name, value }) => [name, value])) }
    await assertAnswers(app, [['GET /form.htm', '|age=x|01.02.2020|Not a number,Name it|true', options]])
  })

  it('refuses what cannot work', async () => {
    for (const views of [
      {},
      { root },
      { engine: { ejs }, root: join(folder, 'none') },
      { engine: { unknown: {} }, root },
      { engine: { ejs }, root, layout: 'none' },
    ])
      assert.deepEqual(
        (await problemsOf({ views })).map(({ code }) => code),
        ['SPRING_BAD_OPTION'],
      )
  })
})
