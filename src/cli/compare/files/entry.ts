import { CommandError } from '../../command-error.js'
import type { Request } from '../exchange.js'

/** A request in a file. It is built only if it is to be sent, so a skipped one needs no variables. */
export interface Entry {
  where: string
  method: string
  build(): Request
}

/** Puts the place in front of a mistake's message. No message quotes a file's text, which holds credentials. */
export function at<T>(where: string, action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw error instanceof CommandError ? new CommandError(`${where}: ${error.message}`) : error
  }
}
