import { callSite, failure, pointAt, type CallSite } from '../mvc/failure.js'
import { keepTestOpen } from '../mvc/unawaited.js'
import type { Exchange } from './exchange.js'

export type Step = (exchange: Exchange) => unknown

/** The test's own line: the first frame outside the kit, however many of the kit's calls lie between. */
export function testSite(): CallSite {
  // In the bundle, the whole kit lies in this module's own folder.
  const kit = new URL(import.meta.url.endsWith('/web/chain.js') ? '..' : '.', import.meta.url).pathname
  const lines = callSite(testSite).stack?.split('\n') ?? []
  return { stack: lines.filter((line) => !line.includes(kit) && !line.includes(decodeURI(kit))).join('\n') }
}

/** The checks of one exchange, in order. One that fails and is not awaited is an unhandled rejection. */
export class Chain {
  #tail: Promise<Exchange>
  #isTaken = false

  /** With `thrown`, the first failure goes there, and the checks after it are skipped. */
  constructor(
    exchange: Promise<Exchange>,
    private readonly thrown?: unknown[],
  ) {
    this.#tail = exchange
    if (!thrown) keepTestOpen(() => (this.#isTaken ? undefined : this.#tail))
  }

  add(step: Step): void {
    const site = testSite()
    this.#next(async (exchange) => {
      try {
        if (!this.thrown?.length) await step(exchange)
      } catch (error) {
        if (!this.thrown) throw failure([error], await exchange.giveUp(), site)
        this.thrown.push(error)
      }
    })
  }

  /** Runs each branch to its own first failure, and reports them all. */
  addAll(branches: readonly ((chain: Chain) => unknown)[]): void {
    const site = testSite()
    this.#next(async (exchange) => {
      const all: unknown[] = []
      for (const branch of branches) {
        const thrown: unknown[] = []
        const chain = new Chain(Promise.resolve(exchange), thrown)
        try {
          await branch(chain)
          await chain.done()
        } catch (error) {
          if (thrown.length === 0) thrown.push(error)
        }
        all.push(...thrown)
      }
      if (this.thrown) this.thrown.push(...all)
      else if (all.length > 0) throw failure(all, await exchange.giveUp(), site)
    })
  }

  done(): Promise<Exchange> {
    this.#isTaken = true
    return this.#tail
  }

  /** Ends the chain with a value, whose making may fail like any check. */
  async finish<T>(make: (exchange: Exchange) => T | Promise<T>): Promise<T> {
    let value: T
    this.add(async (exchange) => (value = await make(exchange)))
    await this.done()
    return value!
  }

  #next(step: Step): void {
    this.#isTaken = false
    this.#tail = this.#tail.then(async (exchange) => (await step(exchange), exchange))
  }
}

export function chainFrom(exchange: Promise<Exchange>): Chain {
  const site = testSite()
  return new Chain(
    exchange.catch((error: unknown) => {
      // Other errors have a stack of their own to show.
      throw error instanceof Error && error.name === 'ServletException' ? pointAt(site, error) : error
    }),
  )
}

/** A link of a chain. Await it, or any later one. */
export abstract class Spec implements PromiseLike<void> {
  constructor(/** @internal */ protected readonly chain: Chain) {}

  // oxlint-disable-next-line unicorn/no-thenable
  then<A = void, B = never>(
    onDone?: (() => A | PromiseLike<A>) | null,
    onFailure?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.chain
      .done()
      .then(() => {})
      .then(onDone, onFailure)
  }

  catch<B>(onFailure: (error: unknown) => B | PromiseLike<B>): Promise<void | B> {
    return this.then(undefined, onFailure)
  }

  /** @internal */
  protected check(step: Step): this {
    this.chain.add(step)
    return this
  }
}
