const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(?<==~\s*)\/(?:[^/\\]|\\.)*\//gs

/** `text` with all that is quoted or inside brackets blanked out, so that a search finds only its top level. */
export function topLevel(text: string): string {
  let depth = 0
  const outline = text
    .replace(QUOTED, (quoted) => '_'.repeat(quoted.length))
    .replace(/[^]/g, (char) => {
      if (')]}'.includes(char) && --depth < 0) throw new SyntaxError(`a ${char} closes nothing`)
      const shown = depth === 0 ? char : '_'
      if ('([{'.includes(char)) depth++
      return shown
    })
  if (depth > 0) throw new SyntaxError('a bracket is not closed')
  return outline
}

export function splitTopLevel(text: string, separator: string): string[] {
  let start = 0
  return topLevel(text)
    .split(separator)
    .map(({ length }) => text.slice(start, (start += length + separator.length) - separator.length).trim())
}
