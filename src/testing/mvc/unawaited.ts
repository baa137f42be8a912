interface VitestWorker {
  readonly current?: { readonly type?: string; onFinished?: (() => unknown)[] }
}

/**
 * A check that nobody awaits fails as an unhandled rejection, which node:test waits for.
 * Vitest would end its worker first, so there the running test is made to wait.
 */
export function keepTestOpen(settle: () => unknown): void {
  const test = (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__?.current
  if (test?.type === 'test') (test.onFinished ??= []).push(settle)
}
