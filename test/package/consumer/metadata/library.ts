// What a shared module exports. Its declarations must name every inferred type through an entry point.
import * as spring from 'fastify-spring-mapping'
import { RestClient } from 'fastify-spring-mapping/client'
import { content, MockMvc, status, type MvcResult } from 'fastify-spring-mapping/testing'

export const Tenant = spring.createAnnotation('Tenant')
export const Created = spring.composeDecorators(spring.PostMapping, spring.ResponseStatus(201))
export const Even = spring.createConstraint<number>('Even', {
  message: 'must be even',
  isValid: (value) => (value ?? 0) % 2 === 0,
})
export const GetJson = (path: string) => spring.GetMapping({ path, produces: 'application/json' })
export const Id = spring.PathVariable('id', spring.int)
export const Trace = spring.RequestHeader('X-Trace')
export const Short = spring.Size({ max: 20 })
export const Whole = spring.Field(spring.int)
export const TakesModel = spring.Args(spring.Model)

export const isEmptyObject = [status().isOk(), content().json('{}')] as const
export const themeOf = ({ response }: MvcResult) => response.getCookie('theme')

export class Caller implements spring.Validator, spring.WebMvcConfigurer {
  constructor(@spring.Autowired(RestClient) readonly client: RestClient) {}
  supports = (type: spring.Class) => type === Caller
  validate() {}
  configureViewResolvers(registry: spring.ViewResolverRegistry) {
    registry.viewResolver({ resolveViewName: () => undefined })
  }
}

export function internals(binder: spring.WebDataBinder): unknown[] {
  return [
    // @ts-expect-error
    binder.editors,
    // @ts-expect-error
    new RestClient(),
    // @ts-expect-error
    new MockMvc(),
  ]
}
