import { ResponseStatusException } from '../../http/index.js'

/** The session's store failed, or didn't answer in time. The answer is 503, and `cause` says why. */
export class SessionStoreException extends ResponseStatusException {
  constructor(cause: unknown) {
    super(503, 'The session store is unavailable', cause)
  }
}
