/** A flash message, kept as a code so that the next page words it in its own language. */
export function notice(code: string, ...args: string[]) {
  return { code, args }
}
