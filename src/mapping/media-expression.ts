import { formatMime, parseMime, sortBySpecificity, type Mime } from '../http/mime.js'
import { Problem } from '../support/problem.js'

/** One entry of `consumes` or `produces`, such as `!text/plain`. */
export interface MediaExpression {
  readonly mime: Mime
  readonly negated: boolean
}

/** Without repeats, the most specific first. */
export function parseMediaExpressions(texts: readonly string[]): MediaExpression[] {
  if (texts.length === 0) return []
  const unique = new Map(texts.map(parseMediaExpression).map((each) => [formatMediaExpression(each), each]))
  const byMime = new Map([...unique.values()].map((each) => [each.mime, each]))
  return sortBySpecificity([...byMime.keys()]).map((mime) => byMime.get(mime) as MediaExpression)
}

function parseMediaExpression(text: string): MediaExpression {
  const negated = text.startsWith('!')
  try {
    return { mime: { ...parseMime(negated ? text.slice(1) : text) }, negated }
  } catch {
    throw new Problem(
      'SPRING_BAD_MEDIA_TYPE',
      `"${text}" is not a media type.`,
      'Write it as type/subtype, such as application/json.',
    )
  }
}

export function formatMediaExpression({ mime, negated }: MediaExpression): string {
  return (negated ? '!' : '') + formatDeclared(mime)
}

/** In a mapping, `q` is a parameter like any other. */
export function formatDeclared(mime: Mime): string {
  return formatMime(mime) + (statesQuality(mime) ? `;q=${mime.quality}` : '')
}

export function statesQuality({ quality, writtenFullQuality }: Mime): boolean {
  return quality !== 1 || writtenFullQuality === true
}

/** A declared parameter only has to agree where the request states it too. */
export function parametersAgree(declared: Mime, sent: Mime): boolean {
  for (const [name, value] of declared.parameters) {
    const other = sent.parameters.get(name)
    if (value && other && value.toLowerCase() !== other.toLowerCase()) return false
  }
  return !statesQuality(declared) || !statesQuality(sent) || declared.quality === sent.quality
}

export function positiveTypes(expressions: readonly MediaExpression[]): Mime[] {
  return expressions.filter(({ negated }) => !negated).map(({ mime }) => mime)
}
