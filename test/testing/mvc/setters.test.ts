import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import {
  Controller,
  createAnnotation,
  FixedLocaleResolver,
  GetMapping,
  Locale,
  Model,
  ModelAndView,
  RequestParam,
  ResponseBody,
  View,
} from '../../../index.js'
import {
  content,
  forwardedUrl,
  get,
  standaloneSetup,
  status,
  type ResultMatcher,
  type StandaloneMockMvcBuilder,
} from '../../../src/testing/index.js'

const Tenant = createAnnotation('Tenant')

class Tag {
  constructor(readonly text: string) {}
}

class Job {
  readonly id = 7
}

class NameView extends View {
  render(model: Model) {
    return `<${String(model.get('name'))}>`
  }
}

@Controller
class Tags {
  @GetMapping('/tag') @ResponseBody tag(@RequestParam('tag', Tag) tag: Tag) {
    return tag.text
  }
}

@Controller
class Tenants {
  @GetMapping('/tenant') @ResponseBody tenant(@Tenant tenant: string) {
    return tenant
  }
}

@Controller
class Pages {
  @GetMapping('/job') job() {
    return new Job()
  }
  @GetMapping('/broken') broken() {
    throw new Error('broken')
  }
  @GetMapping('/locale') @ResponseBody locale(locale: Locale) {
    return locale.toLanguageTag()
  }
  @GetMapping('/page') page(model: Model) {
    model.addAttribute('name', 'Leo')
    return 'page'
  }
}

async function check(builder: StandaloneMockMvcBuilder, url: string, ...matchers: ResultMatcher[]) {
  const mvc = await builder.build()
  await mvc.perform(get(url)).andExpectAll(...matchers)
  await mvc.close()
}

describe("standaloneSetup's setters", () => {
  it('setConverters', () =>
    check(
      standaloneSetup(Tags).setConverters({ targetType: Tag, convert: (text) => new Tag(`${text}!`) }),
      '/tag?tag=a',
      content().string('a!'),
    ))

  it('setFormatters', () =>
    check(
      standaloneSetup(Tags).setFormatters({
        targetType: Tag,
        parse: (text) => new Tag(`${text}?`),
        print: String,
      }),
      '/tag?tag=a',
      content().string('a?'),
    ))

  it('setSingleView', () =>
    check(
      standaloneSetup(Pages).setSingleView(new NameView()),
      '/page',
      content().string('<Leo>'),
      forwardedUrl(null),
    ))

  it('setCustomArgumentResolvers', () =>
    check(
      standaloneSetup(Tenants).setCustomArgumentResolvers({
        supportsParameter: (parameter) => parameter.hasParameterAnnotation(Tenant),
        resolveArgument: () => 'acme',
      }),
      '/tenant',
      content().string('acme'),
    ))

  it('setCustomReturnValueHandlers', () =>
    check(
      standaloneSetup(Pages).setCustomReturnValueHandlers({
        supportsReturnType: ({ parameterType }) => parameterType === Job,
        handleReturnValue: (job: Job, _, { reply }) => void reply.code(202).send(`job ${job.id}`),
      }),
      '/job',
      status().isAccepted(),
      content().string('job 7'),
    ))

  it('setHandlerExceptionResolvers', () =>
    check(
      standaloneSetup(Pages).setHandlerExceptionResolvers({
        resolveException: () => new ModelAndView('/sorry', 503),
      }),
      '/broken',
      status().isServiceUnavailable(),
      forwardedUrl('/sorry'),
    ))

  it('setLocaleResolver', () =>
    check(
      standaloneSetup(Pages).setLocaleResolver(new FixedLocaleResolver('fr-CA')),
      '/locale',
      content().string('fr-CA'),
    ))

  it('setOptions keeps what was set before', () =>
    check(
      standaloneSetup(Pages).setLocaleResolver(new FixedLocaleResolver('de')).setOptions({ prefix: '/api' }),
      '/api/locale',
      content().string('de'),
    ))

  it('a setter replaces its earlier value', async () => {
    const builder = standaloneSetup(Tags).setConverters({ targetType: Tag, convert: (text) => new Tag(text) })
    await assert.rejects(builder.setConverters().build(), { code: 'SPRING_STARTUP_FAILED' })
  })
})
