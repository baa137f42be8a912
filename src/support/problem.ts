export type ProblemCode = `SPRING_${string}`

/** One mistake in an application, with the way to fix it. */
export class Problem extends Error {
  override readonly name = 'SpringProblem'

  constructor(
    readonly code: ProblemCode,
    readonly description: string,
    readonly fix: string,
    /** The class, method or option at fault. */
    readonly where?: string,
    options?: ErrorOptions,
  ) {
    super(`${code} ${where === undefined ? '' : `${where}: `}${description}\n  ${fix}`, options)
  }
}

/** Thrown by `register` or `ready`, with every mistake that start-up found. */
export class SpringStartupError extends Error {
  override readonly name = 'SpringStartupError'
  readonly code = 'SPRING_STARTUP_FAILED'

  constructor(readonly problems: readonly Problem[]) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`
    super([`fastify-spring-mapping found ${count}:`, ...problems.map(({ message }) => message)].join('\n\n'))
    // Node prints the enumerable properties of an uncaught error, which would bury the report under stack traces.
    Object.defineProperty(this, 'problems', { enumerable: false })
  }
}

/** Collects problems so that start-up can report them all at once. */
export class Report {
  readonly #problems = new Map<string, Problem>()

  add(problem: Problem, where?: string): void {
    const { code, description, fix, cause } = problem
    const placed = new Problem(code, description, fix, problem.where ?? where, cause ? { cause } : undefined)
    this.#problems.set(placed.message, placed)
  }

  /** Runs `step`. A `Problem` that it throws is recorded, and the result is then `undefined`. */
  attempt<T>(where: string | undefined, step: () => T): T | undefined {
    try {
      return step()
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      this.add(error, where)
      return undefined
    }
  }

  async attemptAsync(step: () => Promise<void>): Promise<void> {
    try {
      await step()
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      this.add(error)
    }
  }

  throwIfAny(): void {
    if (this.#problems.size > 0) throw new SpringStartupError([...this.#problems.values()])
  }
}

/** Runs `step`, and puts a `Problem` that names no place at `where`. */
export function locating<T>(where: string, step: () => T): T {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof Problem) || error.where !== undefined) throw error
    const { code, description, fix, cause } = error
    throw new Problem(code, description, fix, where, cause ? { cause } : undefined)
  }
}
