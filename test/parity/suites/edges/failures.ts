import {
  ControllerAdvice,
  ExceptionHandler,
  GetMapping,
  HttpStatus,
  MethodArgumentTypeMismatchException,
  MissingServletRequestParameterException,
  Order,
  PathVariable,
  RequestMapping,
  RequestParam,
  ResponseBody,
  ResponseEntity,
  ResponseStatus,
  ResponseStatusException,
  RestController,
  RestControllerAdvice,
  int,
} from '../../../../index.js'

class Parent extends Error {}
class Child extends Parent {}
class Wrapper extends Error {}
class Shared extends Error {}
class SharedChild extends Shared {}
class Scoped extends Error {}
class Listed extends Error {}
class Silent extends Error {}
class Explosive extends Error {}
@ResponseStatus(HttpStatus.LOCKED)
class Rethrown extends Error {}
@ResponseStatus({ code: HttpStatus.GONE, reason: 'long gone' })
class Gone extends Error {}
class GoneChild extends Gone {}

const causedBy = (cause: Error) => new Error('wrapped', { cause })

function failure(kind: string): Error {
  const known: Record<string, Error> = {
    child: new Child(),
    wrapper: new Wrapper('wrapper', { cause: new Child() }),
    deep: causedBy(causedBy(new Child())),
    shared: new Shared(),
    'shared-child': new SharedChild(),
    scoped: new Scoped(),
    listed: new Listed(),
    silent: new Silent(),
    explosive: new Explosive(),
    rethrown: new Rethrown(),
    'gone-child': new GoneChild(),
    'caused-gone': causedBy(new Gone()),
    status: new ResponseStatusException(HttpStatus.CONFLICT, 'secret'),
    'odd-status': new ResponseStatusException(499),
    'caused-status': causedBy(new ResponseStatusException(HttpStatus.CONFLICT)),
    'status-with-cause': new ResponseStatusException(HttpStatus.CONFLICT, 'secret', new Child()),
  }
  return known[kind] ?? new Error('secret')
}

@RestController
@RequestMapping('/own')
class Own {
  @GetMapping('/throw/{kind}')
  fail(@PathVariable kind: string) {
    throw failure(kind)
  }

  @GetMapping('/reject')
  reject() {
    return Promise.reject(new Child())
  }

  @GetMapping('/int')
  integer(@RequestParam('n', int) n: number) {
    return 'int'
  }

  @GetMapping('/created')
  @ResponseStatus(HttpStatus.CREATED)
  created() {
    throw new Child()
  }

  @ExceptionHandler
  parent(e: Parent) {
    return `own parent ${e.constructor.name}`
  }

  @ExceptionHandler
  @ResponseStatus(HttpStatus.BAD_GATEWAY)
  wrapper(e: Wrapper) {
    return 'own wrapper'
  }

  @ExceptionHandler(Listed, Scoped)
  @ResponseStatus(HttpStatus.CONFLICT)
  listed() {
    return ['listed']
  }

  @ExceptionHandler
  @ResponseStatus(HttpStatus.NOT_FOUND)
  silent(e: Silent) {}

  @ExceptionHandler
  explosive(e: Explosive) {
    throw new Shared()
  }

  @ExceptionHandler
  rethrown(e: Rethrown) {
    throw e
  }

  @ExceptionHandler
  missing(e: MissingServletRequestParameterException) {
    return ResponseEntity.status(422).body(`missing ${e.parameterName}`)
  }

  @ExceptionHandler
  mismatch(e: MethodArgumentTypeMismatchException) {
    return ResponseEntity.status(422).body(`${e.propertyName} is ${String(e.value)}`)
  }
}

@RestController
@RequestMapping('/advised')
class Advised {
  @GetMapping('/throw/{kind}')
  fail(@PathVariable kind: string) {
    throw failure(kind)
  }

  @GetMapping({ path: '/csv', produces: 'text/csv' })
  csv() {
    throw failure('other')
  }
}

@RestController
@RequestMapping('/advised-heir')
class AdvisedHeir extends Advised {}

@RestController
class Unadvised {
  @GetMapping('/unadvised')
  fail() {
    throw new Scoped()
  }
}

@RestControllerAdvice
@Order(2)
class Second {
  @ExceptionHandler
  sharedChild(e: SharedChild) {
    return 'second shared child'
  }

  @ExceptionHandler
  child(e: Child) {
    return 'second child'
  }

  @ExceptionHandler
  @ResponseStatus({ code: HttpStatus.FORBIDDEN, reason: 'no' })
  silent(e: Silent) {
    return 'dropped'
  }
}

@RestControllerAdvice
@Order(1)
class First {
  @ExceptionHandler
  shared(e: Shared) {
    return 'first shared'
  }
}

@ControllerAdvice({ assignableTypes: [Advised] })
class ForAdvised {
  @ExceptionHandler
  @ResponseBody
  scoped(e: Scoped) {
    return 'scoped'
  }
}

export const failures = [Own, Advised, AdvisedHeir, Unadvised, Second, First, ForAdvised]
