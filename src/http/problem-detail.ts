import { checkedStatus, reasonPhrase } from './status.js'

/**
 * An error body in the format of RFC 9457.
 *
 * @example
 * const problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, 'That name is taken')
 * problem.setProperty('name', name)
 */
export class ProblemDetail {
  /** A URI that names the kind of problem. */
  type: string | undefined
  status: number
  /** What went wrong this time. */
  detail: string | undefined
  /** A URI that names this occurrence. */
  instance: string | undefined
  /** Extra members, written beside the standard ones. */
  properties: Record<string, unknown> = {}
  #title: string | undefined

  /** Starts from a status, or as a copy of another problem. */
  constructor(from: number | ProblemDetail) {
    this.status = checkedStatus(from instanceof ProblemDetail ? from.status : from)
    if (!(from instanceof ProblemDetail)) return
    this.type = from.type
    this.detail = from.detail
    this.instance = from.instance
    this.properties = { ...from.properties }
    this.#title = from.#title
  }

  /** A problem that has only a status and its title. */
  static forStatus(status: number): ProblemDetail {
    return new ProblemDetail(status)
  }

  /** A problem with an explanation for the client. */
  static forStatusAndDetail(status: number, detail: string | undefined): ProblemDetail {
    const problem = new ProblemDetail(status)
    problem.detail = detail
    return problem
  }

  /** A short summary; the status's reason phrase if left unset. */
  get title(): string | undefined {
    return this.#title ?? reasonPhrase(this.status)
  }
  set title(title: string | undefined) {
    this.#title = title
  }

  /** Adds an extra member. */
  setProperty(name: string, value: unknown): void {
    // Plain assignment would treat `__proto__` as the prototype.
    Object.defineProperty(this.properties, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  }

  /** As Boot writes it: the fields that are not empty in alphabetical order, then the properties. */
  toJSON(): Record<string, unknown> {
    const fields: [string, unknown][] = [...Object.entries(this), ['title', this.title]]
    const written = fields
      .filter(
        ([name, value]) => name !== 'properties' && value !== undefined && value !== null && value !== '',
      )
      .sort(([a], [b]) => (a < b ? -1 : 1))
    return { ...Object.fromEntries(written), ...this.properties }
  }
}
