const FLAT_TEMPLATE = String.raw`\x60(?:\\[^]|[^\x60\\])*\x60`
const ESCAPE = String.raw`\\u(?:\{([\da-fA-F]+)\}|([\da-fA-F]{4}))`
const TOKEN = new RegExp(
  [
    String.raw`//.*|/\*[^]*?\*/`,
    String.raw`'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"`,
    String.raw`\x60(?:\\[^]|\$\{(?:${FLAT_TEMPLATE}|[^\x60}])*\}|[^\x60\\])*\x60`,
    // A slash after an operator opens a regular expression, which may hold brackets and commas.
    String.raw`(?<=(?:[=(,:?[>&|!;{]|\breturn)\s*)/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+/`,
    String.raw`(?:[\p{ID_Continue}$]|${ESCAPE})+|\.\.\.|\S`,
  ].join('|'),
  'gu',
)
const NAME = /^[\p{ID_Start}$_]/u

/** esbuild writes `größe` as `gr\u00F6\u00DFe`. */
function toName(token: string): string | undefined {
  const name = token.replace(new RegExp(ESCAPE, 'g'), (_, long?: string, short?: string) =>
    String.fromCodePoint(Number.parseInt(long ?? short ?? '', 16)),
  )
  return NAME.test(name) ? name : undefined
}

/** The parameters in a function's source. A destructured one has no name; a rest parameter is left out. */
export function parameterNames(method: unknown): (string | undefined)[] {
  return typeof method === 'function' ? namesIn(Function.prototype.toString.call(method)) : []
}

/** The parameters of the constructor that a class declares itself. `undefined` when it has none. */
export function constructorNames(type: object): (string | undefined)[] | undefined {
  const source = Function.prototype.toString.call(type)
  if (!source.startsWith('class')) return undefined
  let depth = 0
  let previous = ''
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    const isConstructor = depth === 1 && token === 'constructor' && previous !== '.'
    if (isConstructor) return namesIn(source.slice(index))
    if ('([{'.includes(token)) depth++
    else if (')]}'.includes(token)) depth--
    previous = token
  }
  return undefined
}

function namesIn(source: string): (string | undefined)[] {
  const names: (string | undefined)[] = []
  let depth = 0
  let inList = false
  let expectsName = false
  for (const [token] of source.matchAll(TOKEN)) {
    if (token.startsWith('//') || token.startsWith('/*')) continue
    if (expectsName && token !== ')' && token !== '...') names.push(toName(token))
    if (token === '(' && depth === 0) inList = true
    expectsName = inList && ((token === '(' && depth === 0) || (token === ',' && depth === 1))
    if ('([{'.includes(token)) depth++
    else if (')]}'.includes(token) && --depth === 0 && inList) break
  }
  return names
}
