import {
  CookieValue,
  ErrorResponseException,
  GetMapping,
  HttpStatus,
  MatrixVariable,
  PathVariable,
  PostMapping,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestMapping,
  RequestParam,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  int,
  listOf,
} from '../../../../index.js'

@ResponseStatus({ code: HttpStatus.GONE, reason: 'long gone' })
class Gone extends Error {}

@RestController
export class Failures {
  @GetMapping('/param')
  param(@RequestParam('n', int) n: number) {
    return n
  }

  @GetMapping('/list')
  list(@RequestParam('n', listOf(int)) n: number[]) {
    return n
  }

  @GetMapping('/header')
  header(@RequestHeader('X-N', int) n: number) {
    return n
  }

  @GetMapping('/cookie')
  cookie(@CookieValue('n', int) n: number) {
    return n
  }

  @GetMapping('/matrix/{a}')
  matrix(@MatrixVariable('n', int) n: number) {
    return n
  }

  @GetMapping(['/path', '/path/{n}'])
  path(@PathVariable('n', int) n: number) {
    return n
  }

  @GetMapping('/attribute')
  attribute(@RequestAttribute user: string) {
    return user
  }

  @GetMapping({ path: '/condition', params: ['a=1', '!b'] })
  condition() {
    return 'condition'
  }

  @PostMapping('/body')
  body(@RequestBody body: unknown) {
    return body
  }

  @RequestMapping({ path: '/consumes', method: ['POST', 'PATCH'], consumes: 'application/json' })
  consumes() {
    return 'consumes'
  }

  @GetMapping({ path: '/produces', produces: 'text/csv' })
  produces() {
    return 'produces'
  }

  @GetMapping('/object')
  object() {
    return [1]
  }

  @GetMapping({ path: '/unwritable', produces: 'text/csv' })
  unwritable() {
    return [1]
  }

  @GetMapping('/throw/{kind}')
  fail(@PathVariable kind: string) {
    const failures: Record<string, Error> = {
      status: new ResponseStatusException(HttpStatus.CONFLICT),
      reason: new ResponseStatusException(HttpStatus.CONFLICT, 'taken'),
      'odd-status': new ResponseStatusException(499),
      caused: new Error('wrapped', { cause: new ResponseStatusException(HttpStatus.CONFLICT, 'taken') }),
      'error-response': new ErrorResponseException(HttpStatus.PAYMENT_REQUIRED),
      gone: new Gone(),
    }
    throw failures[kind] ?? new Error('secret')
  }
}
