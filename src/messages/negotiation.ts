import { parseAccept, parseContentType } from '../http/accept.js'
import { memoize } from '../http/bounded-cache.js'
import {
  HttpMediaTypeNotAcceptableException,
  HttpMessageNotWritableException,
  InvalidMediaTypeException,
  ProblemDetail,
} from '../http/index.js'
import {
  compareSpecificity,
  compatibleMime,
  formatMime,
  isConcrete,
  sortBySpecificity,
  type Mime,
} from '../http/mime.js'
import {
  formatMediaExpression,
  positiveTypes,
  statesQuality,
  type MediaExpression,
} from '../mapping/media-expression.js'
import { matchProduces } from '../mapping/produces-condition.js'
import { getOrCreate, isSubclass, type Class } from '../support/values.js'
import { decoderFor } from './charset.js'
import type { BodyWriter, MessageConverter } from './converter.js'
import { OCTET_STREAM } from './plain-converters.js'

export interface WritePlan extends BodyWriter {
  readonly kind: 'write'
  readonly contentType: string
  readonly converter: MessageConverter
}

export interface WriteRefusal {
  readonly kind: 'malformed accept' | 'unwritable'
  error(): Error
}

export type Outcome = WritePlan | WriteRefusal

/** Decides how an instance of `type` is written for a header's value. */
export type Negotiate = (type: Class, header: string) => Outcome

/** Picks the media type and converter of a response, once for each class and `Accept` value. */
export class Negotiator {
  readonly #byProduces = new Map<string, Negotiate>()

  constructor(private readonly converters: readonly MessageConverter[]) {}

  /** For a response whose Content-Type is already set. */
  readonly byContentType: Negotiate = cached((type, contentType) =>
    this.plan(type, parseContentType(contentType), true),
  )

  /** For the responses of a handler that declares `produces`, which may be empty. */
  byAccept(produces: readonly MediaExpression[]): Negotiate {
    const key = produces.map(formatMediaExpression).join()
    return getOrCreate(this.#byProduces, key, () =>
      cached((type, accept) => this.negotiate(type, accept, produces)),
    )
  }

  private negotiate(type: Class, accept: string, produces: readonly MediaExpression[]): Outcome {
    const accepted = readAccept(accept)
    if (accepted instanceof Error) return malformedAccept(accept)
    const declared = positiveTypes(matchProduces(produces, accept) ?? [])
    const offered = declared.length > 0 ? declared : this.writableTypes(type)
    // A problem is better sent in a type that the client didn't ask for than not at all.
    const fallback = isSubclass(type, ProblemDetail) ? this.writableTypes(type)[0] : undefined
    const common = commonTypes(accepted, offered)
    if (common.length === 0 && fallback) return this.plan(type, fallback, true)
    if (common.length === 0) return notAcceptable(offered)
    return this.plan(type, firstSendable(common), declared.length > 0)
  }

  private writableTypes(type: Class): Mime[] {
    return this.converters.flatMap((converter) => converter.writableTypes(type))
  }

  /** `promised` is true when the handler chose the type, so that failing to write it is the server's fault. */
  private plan(type: Class, mime: Mime | undefined, promised: boolean): Outcome {
    for (const converter of this.converters) {
      const types = converter.writableTypes(type)
      const fits =
        mime &&
        types.length > 0 &&
        [...types, ...converter.mediaTypes].some((each) => compatibleMime(each, mime))
      const writer = fits && converter.writerFor(type, mime)
      if (writer) return { ...writer, kind: 'write', converter, contentType: formatMime(writer.mime) }
    }
    if (!promised) return notAcceptable(sortBySpecificity(this.writableTypes(type)))
    const message = `No converter writes a ${type.name} as ${mime ? formatMime(mime) : 'a concrete type that "produces" allows'}`
    return { kind: 'unwritable', error: () => new HttpMessageNotWritableException(message) }
  }
}

/** The acceptable ranges, or why there are none. */
function readAccept(accept: string): readonly Mime[] | Error {
  try {
    const accepted = parseAccept(accept)
    const isKnown = accepted.every(({ parameters }) => decoderFor(parameters.get('charset')))
    return isKnown ? accepted : new InvalidMediaTypeException(accept, 'unknown charset')
  } catch (cause) {
    return cause as Error
  }
}

/** Outcomes are cached, so the cause is made anew: an error's stack holds on to the request that raised it. */
function malformedAccept(accept: string): WriteRefusal {
  return {
    kind: 'malformed accept',
    error: () => new HttpMediaTypeNotAcceptableException([], readAccept(accept) as Error),
  }
}

function notAcceptable(offered: readonly Mime[]): WriteRefusal {
  return {
    kind: 'unwritable',
    error: () => new HttpMediaTypeNotAcceptableException([...new Set(offered.map(formatMime))]),
  }
}

/** For each pair that fits, the narrower of the two, the most wanted first. */
function commonTypes(accepted: readonly Mime[], offered: readonly Mime[]): Mime[] {
  const common = accepted.flatMap((wanted) =>
    offered
      .filter((offer) => compatibleMime(wanted, offer))
      .map((offer) =>
        statesQuality(wanted)
          ? { ...offer, quality: wanted.quality, writtenFullQuality: wanted.writtenFullQuality }
          : offer,
      )
      .map((offer) => (compareSpecificity(offer, wanted) < 0 ? offer : wanted)),
  )
  return sortBySpecificity(common)
}

function firstSendable(types: readonly Mime[]): Mime | undefined {
  const isBroad = ({ type, subtype }: Mime): boolean =>
    subtype === '*' && (type === '*' || type === 'application')
  const first = types.find((type) => isConcrete(type) || isBroad(type))
  return first && isBroad(first) ? OCTET_STREAM : first
}

function cached(decide: Negotiate): Negotiate {
  const byType = new WeakMap<Class, (header: string) => Outcome>()
  return (type, header) =>
    (byType.get(type) ?? getOrCreate(byType, type, () => memoize((each) => decide(type, each))))(header)
}
