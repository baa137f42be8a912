/** A mistake of the user's, or a failure outside the program: shown without a stack, with exit code 2. */
export class CommandError extends Error {}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}
