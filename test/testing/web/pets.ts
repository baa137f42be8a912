import { EventEmitter, once } from 'node:events'
import {
  CookieValue,
  Field,
  GetMapping,
  HttpSession,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestParam,
  ResponseEntity,
  RestController,
  SseEmitter,
  int,
} from '../../../index.js'

export class Pet {
  @Field(int) id!: number
  @Field(String) name!: string
}

export const leo = { id: 1, name: 'Leo' }
export const rex = { id: 2, name: 'Rex' }
export const events = new EventEmitter()

@RestController
export class Pets {
  @GetMapping('/pets')
  list() {
    return [leo, rex]
  }

  @GetMapping('/leo')
  leo() {
    return ResponseEntity.ok()
      .header('Set-Cookie', 'seen=1; Max-Age=60; HttpOnly')
      .header('Cache-Control', 'no-store')
      .header('Content-Disposition', 'inline')
      .header('Location', '/pets/1')
      .header('Expires', new Date(0).toUTCString())
      .lastModified(0)
      .body(leo)
  }

  @GetMapping({ path: '/xml', produces: 'application/xml' })
  xml() {
    return '<pet id="1"><name>Leo</name></pet>'
  }

  @PostMapping('/pets')
  add(@RequestBody pet: Pet) {
    return pet
  }

  @PostMapping('/form')
  form(@RequestParam name: string) {
    return name
  }

  @GetMapping('/echo/{text}')
  echo(@PathVariable text: string, @RequestHeader('X-Tag') tag: string, @CookieValue theme: string) {
    return `${text} ${tag} ${theme}`
  }

  @GetMapping('/visits')
  visits(session: HttpSession) {
    const visits = Number(session.getAttribute('visits') ?? 0) + 1
    session.setAttribute('visits', visits)
    return visits
  }

  @GetMapping('/fail')
  fail() {
    throw new Error('boom')
  }

  @GetMapping('/never')
  never(signal: AbortSignal) {
    return signal.aborted || once(signal, 'abort')
  }

  @GetMapping('/open')
  open() {
    const emitter = new SseEmitter(0)
    void emitter.send('first')
    return emitter
  }

  @GetMapping('/quiet')
  quiet() {
    const emitter = new SseEmitter(0)
    emitter.onCompletion(() => events.emit('left'))
    void emitter.send(SseEmitter.event().id('1').name('pet').data('two\nlines'))
    return emitter
  }

  @GetMapping({ path: '/endless', produces: ['text/event-stream', 'application/x-ndjson'] })
  async *endless() {
    try {
      for (let id = 1; ; id++) yield { id, name: 'é' }
    } finally {
      events.emit('left')
    }
  }
}
