const LINE_BREAK = /\r\n|\r|\n/

/** Builds one server-sent event. Fields are written in the order of the calls. */
export interface SseEventBuilder {
  /** Throws for a line break or NUL, which an id can't hold. */
  id(id: string | number): this
  /** Throws for a line break, which a name can't hold. */
  name(name: string): this
  /** Milliseconds that the client waits before it reconnects. */
  reconnectTime(milliseconds: number): this
  comment(comment: string): this
  /** Text as it is, and anything else as JSON or as `mediaType`. */
  data(data: unknown, mediaType?: string): this
}

/** A value, and the media type to write it in. */
export interface Item {
  readonly data: unknown
  readonly mediaType?: string
}

export class SseEvent implements SseEventBuilder {
  readonly #fields: (string | Item)[] = []

  static of(data: unknown, mediaType?: string): SseEvent {
    return data instanceof SseEvent ? data : new SseEvent().data(data, mediaType)
  }

  id(id: string | number): this {
    if (String(id).includes('\0')) throw new TypeError("An event's id can't hold a NUL")
    return this.#add(`id:${oneLine('id', String(id))}\n`)
  }

  name(name: string): this {
    return this.#add(`event:${oneLine('name', name)}\n`)
  }

  reconnectTime(milliseconds: number): this {
    if (!Number.isSafeInteger(milliseconds) || milliseconds < 0)
      throw new TypeError("An event's reconnect time is a whole number of milliseconds, 0 or more")
    return this.#add(`retry:${milliseconds}\n`)
  }

  comment(comment: string): this {
    return this.#add(prefixLines(':', comment))
  }

  data(data: unknown, mediaType?: string): this {
    return this.#add({ data, mediaType })
  }

  /** Data is split into lines after it is serialized, so that no converter's output can start a field. */
  format(serialize: (item: Item) => string | Uint8Array): string {
    const lines = this.#fields.map((field) => {
      if (typeof field === 'string') return field
      const written = serialize(field)
      return prefixLines('data: ', typeof written === 'string' ? written : Buffer.from(written).toString())
    })
    return `${lines.join('')}\n`
  }

  #add(field: string | Item): this {
    this.#fields.push(field)
    return this
  }
}

function oneLine(field: string, text: string): string {
  if (LINE_BREAK.test(text)) throw new TypeError(`An event's ${field} can't hold a line break`)
  return text
}

function prefixLines(prefix: string, text: string): string {
  return `${prefix}${text.split(LINE_BREAK).join(`\n${prefix}`)}\n`
}
