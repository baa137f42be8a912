import type { FastifyInstance } from 'fastify'
import springMapping, {
  GetMapping,
  Page,
  Pageable,
  PageableDefault,
  PagedModel,
  PageImpl,
  RestController,
  Sort,
  SortDefault,
} from '../../../../index.js'

@RestController
class Pages {
  @GetMapping('/plain') plain(p: Pageable) {
    return String(p)
  }
  @GetMapping('/sort') sort(s: Sort) {
    return String(s)
  }
  @GetMapping('/bare') bare(@PageableDefault p: Pageable) {
    return String(p)
  }
  @GetMapping('/defaults') defaults(
    @PageableDefault({ page: 1, size: 5, sort: ['a', 'b'], direction: 'DESC' }) p: Pageable,
  ) {
    return String(p)
  }
  @GetMapping('/sorted') sorted(
    @SortDefault({ sort: 'a', caseSensitive: false })
    @SortDefault({ sort: 'b', direction: 'DESC' })
    p: Pageable,
  ) {
    return String(p)
  }
  @GetMapping('/page') page(p: Pageable) {
    return new PageImpl(['a', 'b'], p, 5)
  }
  @GetMapping('/unpaged') unpaged() {
    return new PageImpl(['a', 'b'])
  }
  @GetMapping('/empty') empty() {
    return Page.empty()
  }
  @GetMapping('/model') model(p: Pageable) {
    return new PagedModel(this.page(p))
  }
}

export default (app: FastifyInstance) => app.register(springMapping, { controllers: [Pages] })
