import { isThenable } from '../../../support/values.js'
import { SessionStoreException } from '../store-exception.js'

type Callback = (error?: unknown, result?: unknown) => void

/** One call to a store, which may call back with an error, throw, reject or never answer. */
export function callStore(timeout: number, call: (done: Callback) => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const done: Callback = (error, result) => {
      clearTimeout(timer)
      if (error) reject(new SessionStoreException(error))
      else resolve(result)
    }
    const timer = setTimeout(() => done(new Error(`No answer within ${timeout} ms`)), timeout)
    try {
      const returned = call(done)
      if (isThenable(returned)) returned.then(undefined, done)
    } catch (error) {
      done(error)
    }
  })
}

/** A store on files reports an unknown id as a missing file. */
export function allowingAbsence(done: Callback): Callback {
  return (error, result) =>
    done((error as NodeJS.ErrnoException | null)?.code === 'ENOENT' ? null : error, result)
}
