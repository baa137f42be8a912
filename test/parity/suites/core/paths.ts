import {
  GetMapping,
  MatrixVariable,
  MultiValueMap,
  PathVariable,
  RequestMapping,
  RestController,
  int,
  listOf,
  long,
} from '../../../../index.js'

@RestController
@RequestMapping('paths')
export class Paths {
  @GetMapping
  root() {
    return 'root'
  }

  @GetMapping(['one', '/uno'])
  several() {
    return 'several'
  }

  @GetMapping('/slash/')
  slash() {
    return 'slash'
  }

  @GetMapping('/中文/{name}')
  chinese(@PathVariable name: string) {
    return name
  }

  @GetMapping('/jobs/{id}:cancel')
  colon(@PathVariable id: string) {
    return `cancel ${id}`
  }

  @GetMapping('/files/{name}')
  file(@PathVariable name: string) {
    return `file ${name}`
  }

  @GetMapping('/files/new')
  literal() {
    return 'literal'
  }

  @GetMapping('/files/*.do')
  action() {
    return 'action'
  }

  @GetMapping('/files/**')
  deep() {
    return 'deep'
  }

  @GetMapping('/tree/{*rest}')
  rest(@PathVariable rest: string) {
    return `[${rest}]`
  }

  @GetMapping('/t?st')
  oneCharacter() {
    return 'one character'
  }

  @GetMapping('/owners/*/pets/{petId}')
  star(@PathVariable('petId', int) petId: number) {
    return `pet ${petId}`
  }

  @GetMapping('/by/{id:\\d+}')
  digits(@PathVariable('id', long) id: number) {
    return `id ${id}`
  }

  @GetMapping('/by/{slug:[a-z]{2,8}}')
  letters(@PathVariable slug: string) {
    return `slug ${slug}`
  }

  @GetMapping('/lib/{name:[a-z-]+}-{version:\\d\\.\\d\\.\\d}{ext:\\.[a-z]+}')
  jar(@PathVariable all: Map<string, string>) {
    return all
  }

  @GetMapping('/best/a/{x}/{y}')
  twoVariables() {
    return 'two variables'
  }

  @GetMapping('/best/{x}/b/c')
  oneVariable() {
    return 'one variable'
  }

  @GetMapping(['/optional', '/optional/{id}'])
  optional(@PathVariable({ type: int, required: false }) id?: number) {
    return `id ${id ?? null}`
  }

  @GetMapping('/list/{ids}')
  list(@PathVariable('ids', listOf(int)) ids: number[]) {
    return ids
  }

  @GetMapping('/matrix/{owner}/pets/{pet}')
  matrix(
    @PathVariable owner: string,
    @MatrixVariable({ name: 'q', pathVar: 'owner', type: int, defaultValue: '1' }) ownerQ: number,
    @MatrixVariable({ pathVar: 'pet' }) pet: MultiValueMap,
    @MatrixVariable all: MultiValueMap,
  ) {
    return { owner, ownerQ, pet, all }
  }

  @GetMapping('/cars/{make}/{model}')
  colors(@MatrixVariable('color', listOf(String)) color: string[]) {
    return color
  }
}
