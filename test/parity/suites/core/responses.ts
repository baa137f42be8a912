import {
  CacheControl,
  ExceptionHandler,
  GetMapping,
  HttpStatus,
  PathVariable,
  PostMapping,
  ProblemDetail,
  RequestMapping,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  RestControllerAdvice,
  int,
} from '../../../../index.js'

class Missing extends Error {}
class MissingPet extends Missing {}
class Clash extends Error {}
@ResponseStatus(HttpStatus.GONE)
class Gone extends Error {}

@RestController
@RequestMapping('/out')
export class Responses {
  @GetMapping('/text')
  text() {
    return 'héllo'
  }

  @GetMapping('/object')
  object() {
    return { a: 1 }
  }

  @GetMapping('/bytes')
  bytes() {
    return Buffer.from([65, 66])
  }

  @GetMapping('/void')
  nothing() {}

  @GetMapping('/null')
  absent() {
    return null
  }

  @PostMapping('/status')
  @ResponseStatus(HttpStatus.ACCEPTED)
  status() {
    return 'accepted'
  }

  @PostMapping('/created')
  created() {
    return ResponseEntity.created('/pets/7').build()
  }

  @GetMapping('/of/{id}')
  of(@PathVariable('id', int) id: number) {
    return ResponseEntity.ofNullable(id === 1 ? 'one' : null)
  }

  @GetMapping('/fixed')
  fixed() {
    return ResponseEntity.ok().contentType('text/csv').body('a,b')
  }

  @RequestMapping('/cached')
  cached() {
    return ResponseEntity.ok()
      .eTag('v1')
      .lastModified(1_700_000_000_000)
      .cacheControl(CacheControl.maxAge(5 * 60_000).cachePublic())
      .body('cached')
  }

  @GetMapping('/throw/{kind}')
  fail(@PathVariable kind: string) {
    const failures: Record<string, Error> = {
      missing: new Missing(),
      pet: new MissingPet(),
      wrapped: new Error('wrapped', { cause: new MissingPet() }),
      clash: new Clash(),
      gone: new Gone(),
      status: new ResponseStatusException(HttpStatus.PAYMENT_REQUIRED, 'pay first'),
    }
    throw failures[kind] ?? new Error('secret')
  }

  @GetMapping({ path: '/csv-fails', produces: 'text/csv' })
  csvFails() {
    throw new Clash()
  }

  @ExceptionHandler
  missing(e: Missing) {
    return ResponseEntity.status(404).body('missing')
  }

  @ExceptionHandler
  missingPet(e: MissingPet) {
    return ResponseEntity.status(404).body('missing pet')
  }
}

@RestControllerAdvice
export class Advice {
  @ExceptionHandler
  loses(e: MissingPet) {
    return ResponseEntity.status(404).body('advice')
  }

  @ExceptionHandler
  clash(e: Clash) {
    const problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, 'already there')
    problem.setProperty('code', 7)
    return problem
  }
}
