import { EventEmitter } from 'node:events'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import {
  Component,
  Controller,
  DeferredResult,
  ExceptionHandler,
  GetMapping,
  HttpSession,
  MultipartFile,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestParam,
  RequestScope,
  ResponseEntity,
  RestController,
  SseEmitter,
} from '../../index.js'

/** What open event streams listen to. Each must take its listener away. */
export const feed = new EventEmitter().setMaxListeners(0)
export const open = { generators: 0 }

/** Filled by the interceptor, so every answer shows whose request scope it ran in. */
@Component
@RequestScope
export class Caller {
  token = ''
}

class Refusal extends Error {}

@RestController
export class Api {
  constructor(private readonly caller: Caller) {}

  @GetMapping('/echo/{token}')
  async echo(
    @PathVariable('token') path: string,
    @RequestParam('q') query: string,
    @RequestHeader('x-token') header: string,
  ) {
    await nextTurn()
    return { path, query, header, scoped: this.caller.token }
  }

  @GetMapping({ path: '/negotiated', produces: 'application/json' })
  asJson() {
    return [this.caller.token]
  }

  @GetMapping({ path: '/negotiated', produces: 'text/plain' })
  asText() {
    return this.caller.token
  }

  @PostMapping({ path: '/body', consumes: 'application/json' })
  json(@RequestBody body: object) {
    return [body, this.caller.token]
  }

  @PostMapping({ path: '/body', consumes: 'text/*' })
  text(@RequestBody body: string) {
    return [body, this.caller.token]
  }

  @GetMapping('/session')
  session(session: HttpSession) {
    if (session.isNew) session.setAttribute('owner', this.caller.token)
    return { owner: session.getAttribute('owner'), isNew: session.isNew }
  }

  @PostMapping('/upload')
  async upload(@RequestParam('file') file: MultipartFile) {
    const bytes = await file.getBytes()
    return [file.originalFilename, bytes.toString().trim(), this.caller.token]
  }

  @GetMapping('/events')
  events() {
    const emitter = new SseEmitter()
    const forward = (data: string) => void emitter.send(data)
    feed.on('news', forward)
    emitter.onCompletion(() => void feed.off('news', forward))
    forward(this.caller.token)
    return emitter
  }

  @GetMapping({ path: '/rows', produces: 'application/x-ndjson' })
  async *rows(@RequestParam('count') count: number, @RequestHeader('x-token') token: string) {
    open.generators++
    try {
      for (let row = 0; row < count; row++) {
        yield { token }
        await sleep(2)
      }
    } finally {
      open.generators--
    }
  }

  @GetMapping('/never')
  never() {
    return new DeferredResult<string>()
  }

  @GetMapping('/slow')
  async slow() {
    await sleep(500)
    return this.caller.token
  }

  @GetMapping('/throws')
  throws() {
    throw new Error(this.caller.token)
  }

  @GetMapping('/rejects')
  async rejects() {
    await nextTurn()
    throw new Refusal(this.caller.token)
  }

  @ExceptionHandler(Refusal)
  refused(error: Refusal) {
    return ResponseEntity.status(409).body([error.message, this.caller.token])
  }
}

@Controller
export class Pages {
  @GetMapping('/forward/{token}')
  forward() {
    return 'forward:/negotiated'
  }
}
