const LOG_INTERVAL_MS = 5000

export interface Progress {
  show(done: number): void
  clear(): void
}

/** On standard error: one rewritten line on a terminal, and a line now and then in a log. */
export function createProgress(total: number): Progress {
  const { stderr } = process
  let loggedAt = -Infinity
  return {
    show(done) {
      const text = `Request ${done + 1} of ${total}`
      if (stderr.isTTY) return void stderr.write(`\r${text}`)
      if (performance.now() - loggedAt < LOG_INTERVAL_MS) return
      loggedAt = performance.now()
      stderr.write(`${text}\n`)
    },
    clear() {
      if (stderr.isTTY) stderr.write('\r\x1b[K')
    },
  }
}
