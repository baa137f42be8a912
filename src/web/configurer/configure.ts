import type { Context } from '../../context/context.js'

/** Runs once the container has started, and gives the options that features are installed with. */
export async function configure<Options extends object>(
  options: Options,
  context: Context,
): Promise<Options> {
  return options
}
