import type { FastifyInstance } from 'fastify'
import springMapping, {
  GetMapping,
  RequestParam,
  RestController,
  UriComponentsBuilder,
} from '../../../../index.js'

@RestController
class Uris {
  @GetMapping('/expand') expand(@RequestParam template: string, @RequestParam v: string) {
    return UriComponentsBuilder.fromUriString(template).encode().buildAndExpand({ v }).toUriString()
  }

  @GetMapping('/parts') parts(@RequestParam v: string) {
    return UriComponentsBuilder.newInstance()
      .scheme('https')
      .host('pets.example')
      .port(8443)
      .path('/a/')
      .path('/b')
      .pathSegment(v)
      .queryParam('q', v, 2)
      .queryParam('flag')
      .fragment(v)
      .toUriString()
  }

  @GetMapping('/replace') replace() {
    return UriComponentsBuilder.fromUriString('http://pets.example/a?x=1&y=2&x=3')
      .replacePath('/b')
      .replaceQueryParam('x', 4)
      .replaceQueryParam('y')
      .toUriString()
  }

  @GetMapping('/unencoded') unencoded(@RequestParam v: string) {
    return UriComponentsBuilder.fromPath('/pets/{v}').buildAndExpand(v).toUriString()
  }
}

export default (app: FastifyInstance) => app.register(springMapping, { controllers: [Uris] })
