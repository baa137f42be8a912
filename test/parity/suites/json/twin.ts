import { LocalDateTime, LocalTime } from '@js-joda/core'
import type { FastifyInstance } from 'fastify'
import springMapping, {
  GetMapping,
  listOf,
  PostMapping,
  RequestBody,
  RestController,
} from '../../../../index.js'
import { createJsonWriter } from '../../../../src/messages/json/write.js'
import { Account, Category, Dates, Declared, Defaults, Named, Scalars, Sorted } from './models.js'

@RestController
class Bodies {
  @PostMapping('/scalars') scalars(@RequestBody body: Scalars) {
    return body
  }
  @PostMapping('/category') category(@RequestBody body: Category) {
    return body
  }
  @PostMapping('/account') account(@RequestBody body: Account) {
    return body
  }
  @PostMapping('/defaults') defaults(@RequestBody body: Defaults) {
    return body
  }
  @PostMapping('/dates') dates(@RequestBody body: Dates) {
    return body
  }
  @PostMapping('/named') named(@RequestBody body: Named) {
    return body
  }
  @PostMapping('/any') any(@RequestBody body: object) {
    return body
  }

  @PostMapping('/wrapped') wrapped(@RequestBody(listOf(Account)) body: Account[]) {
    return { items: body, first: new Map([['set', new Set([body[0]])]]) }
  }

  @GetMapping('/times') times() {
    return { local: LocalDateTime.of(2024, 1, 2, 3, 4), time: LocalTime.of(3, 4), date: new Date(0) }
  }

  @GetMapping({ path: '/order', produces: 'text/plain' }) order() {
    return createJsonWriter()([new Declared(), new Sorted()])
  }

  @GetMapping('/text') text() {
    return 'café € 中'
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Bodies], errors: { notFound: true } })
