import { createRequire } from 'node:module'
import { Problem } from '../../support/problem.js'

export type Joda = typeof import('@js-joda/core')

const PACKAGE = '@js-joda/core'

/** Values cross to and from this copy as ISO text, since the application's classes may be another build's. */
export function loadJoda(): Joda {
  try {
    return createRequire(import.meta.url)(PACKAGE) as Joda
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause
    const description = `a date pattern needs the package ${PACKAGE}.`
    throw new Problem('SPRING_MISSING_PEER', description, `Run: npm install ${PACKAGE}`, undefined, { cause })
  }
}
