/** How closely declared methods fit a request's. Higher is better, and 0 is no match. */
export function methodFit(declared: readonly string[], method: string): number {
  // A mapping for every method leaves OPTIONS to the implicit answer.
  if (declared.length === 0) return method === 'OPTIONS' ? 0 : 1
  if (declared.includes(method)) return 3
  return method === 'HEAD' && declared.includes('GET') ? 2 : 0
}

/** The `Allow` header of the implicit answer to OPTIONS. */
export function allowedMethods(declared: readonly string[]): string[] {
  if (declared.length === 0) return ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY']
  return [
    ...new Set([
      ...declared.flatMap((method) => (method === 'GET' || method === 'QUERY' ? [method, 'HEAD'] : method)),
      'OPTIONS',
    ]),
  ]
}
