/** How many segments of a path a prefix takes. A trailing slash adds none. */
export function depthOf(prefix: string): number {
  return prefix.replace(/\/$/, '').split('/').length - 1
}
