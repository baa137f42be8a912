import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ZoneId } from '@js-joda/core'
import type { FastifyRequest } from 'fastify'
import {
  BindingResult,
  CookieLocaleResolver,
  CookieThemeResolver,
  FixedLocaleResolver,
  GetMapping,
  Locale,
  LocaleChangeInterceptor,
  LocaleResolver,
  MessageSource,
  NotBlank,
  RestController,
  SessionLocaleResolver,
  SessionThemeResolver,
  Theme,
  ThemeChangeInterceptor,
  TimeZone,
  Valid,
  Configuration,
  Bean,
} from '../../../index.js'
import { assertAnswers, problemsOf, start } from '../../app.js'
import { messageFiles } from './files.js'

class Search {
  @NotBlank text?: string
}

@RestController
class Pages {
  @GetMapping('/show') show(locale: Locale, zone: TimeZone, theme: Theme) {
    return `${String(locale)} ${zone.id} ${theme.name}`
  }
  @GetMapping('/intl') intl(locale: Intl.Locale) {
    return locale.baseName
  }
  @GetMapping('/search') search(@Valid _search: Search, result: BindingResult) {
    return result.fieldErrors[0]?.defaultMessage
  }
  @GetMapping('/plain') plain() {
    return 'plain'
  }
}

const controllers = [Pages]
const messages = {
  basename: messageFiles({ _de: 'jakarta.validation.constraints.NotBlank.message=fehlt' }),
  fallbackToSystemLocale: false,
}

test('a fixed resolver ignores the header', async () => {
  const app = await start({ controllers, localeResolver: new FixedLocaleResolver('de-CH', 'Europe/Zurich') })
  await assertAnswers(app, [
    ['GET /show', 'de_CH Europe/Zurich theme', { headers: { 'accept-language': 'fr' } }],
    ['GET /intl', 'de-CH'],
  ])
})

test('an asynchronous resolver words constraints, and is not asked for other handlers', async () => {
  const asked: string[] = []
  class ByUser extends LocaleResolver {
    resolveLocale(request: FastifyRequest) {
      asked.push(request.url)
      return Promise.resolve(Locale.GERMAN)
    }
  }
  const app = await start({ controllers, messages, localeResolver: new ByUser() })
  await assertAnswers(app, [
    ['GET /search', 'fehlt'],
    ['GET /plain', 'plain'],
  ])
  assert.deepEqual(asked, ['/search'])
})

test('a change of locale words the constraints of the same request', async () => {
  for (const localeResolver of [new CookieLocaleResolver(), new SessionLocaleResolver()]) {
    const interceptors = [{ interceptor: new LocaleChangeInterceptor() }]
    const app = await start({ controllers, messages, localeResolver, interceptors })
    await assertAnswers(app, [
      ['GET /search?locale=de', 'fehlt'],
      ['GET /search', 'must not be blank'],
    ])
    assert.equal((await app.inject('/show')).headers['set-cookie'], undefined)
    await app.close()
  }
})

test('a theme is kept in a cookie or the session, and its name is checked', async () => {
  const defaults = { defaultThemeName: 'light' }
  for (const themeResolver of [new CookieThemeResolver(defaults), new SessionThemeResolver(defaults)]) {
    const app = await start({
      controllers,
      themeResolver,
      localeResolver: new FixedLocaleResolver('en', 'UTC'),
      interceptors: [{ interceptor: new ThemeChangeInterceptor() }],
    })
    const { cookies } = await app.inject('/plain?theme=dark')
    const headers = {
      cookie: cookies.map(({ name, value }) => `${name}=${encodeURIComponent(value)}`).join('; '),
    }
    await assertAnswers(app, [
      ['GET /show', 'en UTC light'],
      ['GET /show', 'en UTC dark', { headers }],
      ['GET /show?theme=../x', 400, { headers }],
      ['GET /show?theme=', 'en UTC light', { headers }],
    ])
    await app.close()
  }
})

test('the cookie takes its attributes from the options', async () => {
  const localeResolver = new CookieLocaleResolver({
    cookieName: 'lang',
    cookieMaxAge: 60_000,
    cookieSecure: true,
    cookieHttpOnly: true,
  })
  const app = await start({
    controllers,
    localeResolver,
    interceptors: [{ interceptor: new LocaleChangeInterceptor() }],
  })
  assert.match(
    String((await app.inject('/plain?locale=pt_BR')).headers['set-cookie']),
    /^lang=pt-BR; Path=\/; Max-Age=60; Expires=[^;]+; Secure; HttpOnly; SameSite=Lax$/,
  )
  assert.throws(() => new CookieLocaleResolver({ cookieName: 'a;b' }), { code: 'SPRING_BAD_OPTION' })
})

test('beans count as the resolver and the source', async () => {
  class Shouting extends MessageSource {
    resolveCode(_code: string, locale: Locale) {
      return `NO (${locale.language})`
    }
  }
  @Configuration
  class Config {
    @Bean localeResolver(): LocaleResolver {
      return new FixedLocaleResolver('it')
    }
    @Bean messageSource(): MessageSource {
      return new Shouting()
    }
  }
  await assertAnswers(await start({ controllers, components: [Config] }), [['GET /search', 'NO (it)']])
})

test('start-up fails when a change could not be kept', async () => {
  const interceptors = [new LocaleChangeInterceptor(), new ThemeChangeInterceptor()].map((interceptor) => ({
    interceptor,
  }))
  const problems = await problemsOf({ controllers, interceptors })
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['SPRING_FIXED_RESOLVER', 'SPRING_FIXED_RESOLVER'],
  )
})

test("js-joda's ZoneId needs its zone data", async (t) => {
  @RestController
  class Clock {
    @GetMapping('/zone') zone(zone: ZoneId) {
      return zone.id()
    }
  }
  const options = { controllers: [Clock], localeResolver: new FixedLocaleResolver('en', 'GMT+2') }
  assert.equal((await problemsOf(options))[0]?.code, 'SPRING_MISSING_PEER')
  // As @js-joda/timezone does, this makes named zones known.
  const of = ZoneId.of.bind(ZoneId)
  t.mock.method(ZoneId, 'of', (id: string) => (id.includes('/') ? ZoneId.UTC : of(id)))
  await assertAnswers(await start(options), [['GET /zone', 'GMT+02:00']])
})
