import { Problem } from './problem.js'

/** Loads an optional peer dependency: `loadPeer('saxes', 'XML', () => import('saxes'))`. */
export async function loadPeer<T>(name: string, purpose: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load()
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (!code?.endsWith('MODULE_NOT_FOUND') || !message.includes(name)) throw cause
    throw new Problem(
      'SPRING_MISSING_PEER',
      `${purpose} needs the package ${name}.`,
      `Run: npm install ${name}`,
      undefined,
      { cause },
    )
  }
}
