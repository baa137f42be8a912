import type { FastifyInstance } from 'fastify'
import springMapping, {
  Field,
  GetMapping,
  int,
  JacksonXmlCData,
  JacksonXmlElementWrapper,
  JacksonXmlProperty,
  JacksonXmlRootElement,
  JacksonXmlText,
  JsonIgnore,
  JsonInclude,
  JsonProperty,
  JsonRootName,
  listOf,
  mapOf,
  PostMapping,
  ProblemDetail,
  RequestBody,
  RestController,
  setOf,
} from '../../../../index.js'
import { Dates } from './dates.js'

class Owner {
  @Field(String) name?: string
  @Field(int) age?: number
}

class Pet {
  @Field(String) name?: string
  @Field(int) age?: number
  @Field(Boolean) tame?: boolean
  @Field(Number) weight?: number
  @Field(Owner) owner?: Owner
  @Field(listOf(String)) tags?: string[]
  @Field(listOf(Owner)) keepers?: Owner[]
  @Field(mapOf(int)) scores?: Map<string, number>
  @Field(Buffer) photo?: Buffer
}

class Price {
  @JacksonXmlProperty({ isAttribute: true }) @Field(String) currency?: string
  @JacksonXmlText @Field(String) amount?: string
}

@JacksonXmlRootElement({ localName: 'order' })
class Order {
  @JacksonXmlProperty({ localName: 'Note' }) @Field(String) note?: string
  @JacksonXmlProperty({ isAttribute: true }) @Field(int) id?: number
  @JacksonXmlElementWrapper({ localName: 'lines' })
  @JacksonXmlProperty({ localName: 'line' })
  @Field(listOf(String))
  lines?: string[]
  @JacksonXmlElementWrapper({ useWrapping: false }) @Field(listOf(int)) code?: number[]
  @JsonProperty('ship_to') @Field(String) shipTo?: string
  @JsonIgnore @Field(String) secret?: string
  @JsonInclude('NON_NULL') @Field(String) gift?: string
  @JacksonXmlCData @Field(String) script?: string
  @Field(Price) price?: Price
}

@JsonRootName({ value: 'feed', namespace: 'urn:feed' })
class Feed {
  @JacksonXmlProperty({ namespace: 'urn:feed' }) @Field(String) title?: string
  @Field(String) plain?: string
  @JacksonXmlProperty({ namespace: 'urn:other' }) @Field(Owner) other?: Owner
}

@RestController
class Documents {
  @PostMapping('/pet') pet(@RequestBody pet: Pet) {
    return pet
  }
  @PostMapping('/owner') owner(@RequestBody owner: Owner) {
    return owner
  }
  @PostMapping('/order') order(@RequestBody order: Order) {
    return order
  }
  @PostMapping('/feed') feed(@RequestBody feed: Feed) {
    return feed
  }
  @PostMapping('/owners') owners(@RequestBody(listOf(Owner)) owners: Owner[]) {
    return owners
  }
  @PostMapping('/set') set(@RequestBody(setOf(int)) set: Set<number>) {
    return set
  }
  @PostMapping('/map') map(@RequestBody(mapOf(int)) map: Map<string, number>) {
    return map
  }
  @PostMapping('/any') any(@RequestBody any: unknown) {
    return any
  }
  @PostMapping('/number') number(@RequestBody(int) number: number) {
    return number
  }
  @PostMapping('/text') text(@RequestBody text: string) {
    return text
  }
  @GetMapping('/owner') one() {
    return Object.assign(new Owner(), { name: 'Ada', age: 36 })
  }
  @GetMapping({ path: '/either', produces: 'application/json' }) asJson() {
    return '{"as":"json"}'
  }
  @GetMapping({ path: '/either', produces: 'application/xml' }) asXml() {
    return '<xml/>'
  }
  @GetMapping('/problem') problem() {
    const problem = ProblemDetail.forStatusAndDetail(409, 'a < b')
    problem.setProperty('names', ['x', 'y'])
    return problem
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, {
    controllers: [Documents, Dates],
    errors: { notFound: true },
    xml: true,
    contentNegotiation: { favorParameter: true, mediaTypes: { plain: 'text/plain' } },
  })
