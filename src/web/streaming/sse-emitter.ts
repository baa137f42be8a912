import { ResponseBodyEmitter } from './emitter.js'
import { SseEvent, type SseEventBuilder } from './sse-event.js'

/**
 * Server-sent events. `send` takes the data of an event, or a whole event.
 * @example await emitter.send(SseEmitter.event().id(loan.id).name('loan').data(loan))
 */
export class SseEmitter extends ResponseBodyEmitter {
  /** An event to `send`, or to yield from an async iterable. */
  static event(): SseEventBuilder {
    return new SseEvent()
  }
}
