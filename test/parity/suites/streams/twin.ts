import { Readable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import type { FastifyInstance } from 'fastify'
import springMapping, {
  ByteArrayResource,
  ContentDisposition,
  DeferredResult,
  ExceptionHandler,
  FileSystemResource,
  GetMapping,
  InputStreamResource,
  PathVariable,
  ResponseBodyEmitter,
  ResponseEntity,
  RestController,
  SseEmitter,
  StreamingResponseBody,
  WebAsyncTask,
} from '../../../../index.js'

class Refused extends Error {}
const DIGITS = Buffer.from('0123456789')
const FILE = fileURLToPath(new URL('../../../../../test/parity/suites/streams/digits.txt', import.meta.url))

async function* each<T>(...items: T[]) {
  for (const item of items) {
    if (item instanceof Error) throw item
    yield item
  }
}
const pets = () => each({ id: 1 }, { id: 2 })

@RestController
class Streams {
  @ExceptionHandler(Refused) refused() {
    return ResponseEntity.status(409).body('refused')
  }

  @GetMapping('/deferred/{how}') deferred(@PathVariable how: string) {
    const result = new DeferredResult(20, how === 'fallback' ? 'fallback' : undefined)
    if (how === 'value') result.setResult({ id: 1 })
    if (how === 'null') result.setResult(null)
    if (how === 'entity') result.setResult(ResponseEntity.status(201).body('made'))
    if (how === 'error') result.setErrorResult(new Refused())
    if (how === 'error-value') result.setErrorResult(ResponseEntity.status(502).body('down'))
    if (how === 'callback') result.onTimeout(() => result.setResult('late'))
    return result
  }
  @GetMapping('/callable') callable() {
    return () => 'called'
  }
  @GetMapping('/callable-error') callableError() {
    return () => Promise.reject(new Refused())
  }
  @GetMapping('/task') task() {
    return new WebAsyncTask(5000, async () => 'done')
  }
  @GetMapping('/task-late') taskLate() {
    const task = new WebAsyncTask(20, () => new Promise<string>(() => {}))
    task.onTimeout(() => 'late')
    return task
  }

  @GetMapping('/sse/{how}') async sse(@PathVariable how: string) {
    const emitter = new SseEmitter(20)
    const events: Record<string, unknown[]> = {
      events: [
        'héllo',
        { id: 1 },
        SseEmitter.event().id('7').name('pet').reconnectTime(500).comment('note').data(3),
      ],
      lines: ['a\nevent:x\n\nb'],
      returns: ['a\rb\r\nc'],
      comment: [SseEmitter.event().comment('a\ndata:b')],
      space: [' a'],
      twice: [SseEmitter.event().data('a').data({ id: 1 }, 'application/json')],
      timeout: ['a'],
    }
    for (const event of events[how] ?? []) await emitter.send(event)
    if (how === 'error') emitter.completeWithError(new Refused())
    else if (how !== 'silent' && how !== 'timeout') emitter.complete()
    return emitter
  }
  @GetMapping('/sse-entity') async sseEntity() {
    return ResponseEntity.status(202)
      .header('X-Feed', 'pets')
      .body(await this.sse('events'))
  }
  @GetMapping('/emitter') async emitter() {
    const emitter = new ResponseBodyEmitter()
    for (const item of ['é', { id: 1 }, DIGITS]) await emitter.send(item)
    emitter.complete()
    return emitter
  }
  @GetMapping({ path: '/emitter-produces', produces: 'text/csv' }) emitterProduces() {
    return this.emitter()
  }
  @GetMapping('/body') body() {
    return new StreamingResponseBody((out) => out.write(DIGITS))
  }
  @GetMapping({ path: '/body-produces', produces: 'text/csv' }) bodyProduces() {
    return this.body()
  }
  @GetMapping('/body-error') bodyError() {
    return new StreamingResponseBody(() => Promise.reject(new Refused()))
  }
  @GetMapping('/body-entity') bodyEntity() {
    return ResponseEntity.ok().contentType('text/plain').body(this.body())
  }

  @GetMapping('/flux') flux() {
    return pets()
  }
  @GetMapping('/flux-empty') fluxEmpty() {
    return each()
  }
  @GetMapping('/flux-text') fluxText() {
    return each('a', 'b')
  }
  @GetMapping('/flux-error') fluxError() {
    return each(new Refused())
  }
  @GetMapping({ path: '/flux-sse', produces: 'text/event-stream' }) fluxSse() {
    return pets()
  }
  @GetMapping({ path: '/flux-ndjson', produces: 'application/x-ndjson' }) fluxNdjson() {
    return pets()
  }
  @GetMapping('/flux-entity') fluxEntity() {
    return ResponseEntity.status(202).contentType('application/x-ndjson').body(pets())
  }

  @GetMapping('/bytes') bytes() {
    return new ByteArrayResource(DIGITS)
  }
  @GetMapping('/stream') stream() {
    return new InputStreamResource(Readable.from([DIGITS]))
  }
  @GetMapping('/file') file() {
    return new FileSystemResource(FILE)
  }
  @GetMapping('/missing') missing() {
    return new FileSystemResource('no-such-file.txt')
  }
  @GetMapping('/download') download() {
    const disposition = ContentDisposition.attachment().filename('résumé 日本.txt', 'UTF-8').build()
    return ResponseEntity.ok()
      .contentType('text/plain')
      .eTag('v1')
      .header('Content-Disposition', String(disposition))
      .body(this.bytes())
  }
  @GetMapping('/created') created() {
    return ResponseEntity.status(201).body(this.bytes())
  }
}

export default (app: FastifyInstance) =>
  app.register(springMapping, { controllers: [Streams], errors: { notFound: true } })
