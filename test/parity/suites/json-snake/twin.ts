import type { FastifyInstance } from 'fastify'
import springMapping, {
  Field,
  JsonInclude,
  JsonNaming,
  JsonProperty,
  mapOf,
  PostMapping,
  RequestBody,
  RestController,
} from '../../../../index.js'

@JsonNaming('KEBAB_CASE')
class Link {
  @Field homeURLPath: string = 'a'
  @Field line2Text: string = 'b'
  @Field userID: string = 'c'
  @Field address1: string = 'd'
}

class Person {
  @Field firstName?: string
  @Field homeURLPath: string = 'a'
  @Field line2Text: string = 'b'
  @Field userID: string = 'c'
  _hidden = 'd'
  already_Snake = 'e'
  @JsonProperty('keptName') renamed?: string
  @JsonInclude('ALWAYS') nickName?: string
  @Field(mapOf(String)) extraValues?: Map<string, string>
  @Field(() => Person) bestFriend?: Person
  @Field webLink: Link = new Link()
}

@RestController
class Bodies {
  @PostMapping('/person') person(@RequestBody body: Person) {
    return body
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Bodies],
    errors: { notFound: true },
    json: {
      propertyNamingStrategy: 'SNAKE_CASE',
      defaultPropertyInclusion: 'NON_NULL',
      failOnUnknownProperties: true,
    },
  })
