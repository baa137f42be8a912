import type { FastifyInstance } from 'fastify'
import springMapping, {
  Controller,
  GetMapping,
  Locale,
  PostMapping,
  RedirectAttributes,
  RestController,
} from '../../../../index.js'

@RestController
class Pages {
  @GetMapping('/args/locale') locale(locale: Locale) {
    return locale.toLanguageTag()
  }
  @GetMapping('/out/text') text() {
    return 'héllo'
  }
}

@Controller
class Redirects {
  @PostMapping('/go/{name}') go(attributes: RedirectAttributes) {
    attributes.addAttribute('q', 'a b&c')
    return 'redirect:/paths/files/{name}'
  }
  @GetMapping('/forward') forward() {
    return 'forward:/out/text'
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Pages, Redirects], errors: { notFound: true } })
