import { GetMapping, Locale, MessageSource, RestController, SseEmitter } from 'fastify-spring-mapping'
import { Feed } from './feed.js'

const NO_TIMEOUT = 0

@RestController
export class FeedController {
  constructor(
    private readonly feed: Feed,
    private readonly messages: MessageSource,
  ) {}

  @GetMapping('/feed')
  follow(locale: Locale) {
    const emitter = new SseEmitter(NO_TIMEOUT)
    // The headers go out with the first event.
    void emitter.send(SseEmitter.event().comment('open'))
    const unsubscribe = this.feed.subscribe(({ code, args, at }) => {
      const text = this.messages.getMessage(code, args, locale)
      void emitter.send(SseEmitter.event().name('activity').data({ text, at }))
    })
    emitter.onCompletion(unsubscribe)
    return emitter
  }
}
