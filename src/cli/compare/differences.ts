import { compare, isJson, type Mismatch } from './compare.js'
import { mapHeaders, type Answer } from './exchange.js'
import { printPath, type FieldPattern, type Path } from './field-pattern.js'
import { parseJson, printJson, type Json } from './json.js'

export interface Ignored {
  fields: FieldPattern[]
  headers: string[]
  texts: RegExp[]
}

/** The mismatches that are not ignored, with a JSON body's split by field. */
export function differences(expected: Answer, actual: Answer, ignored: Ignored): Mismatch[] {
  const answers = [masked(expected, ignored.texts), masked(actual, ignored.texts)] as const
  return compare(...answers).flatMap((mismatch) => {
    if (!['status', 'body'].includes(mismatch.part) && ignored.headers.includes(mismatch.part)) return []
    if (mismatch.part !== 'body' || answers.some((answer) => !isJson(answer))) return mismatch
    const [left, right] = answers.map(({ body }) => parseJson(body ?? ''))
    if (left === undefined || right === undefined) return mismatch
    if (answers[0].encoding !== answers[1].encoding) return mismatch
    return byField(left, right, [], ignored.fields)
  })
}

function masked(answer: Answer, texts: RegExp[]): Answer {
  const mask = (text: string) => texts.reduce((rest, pattern) => rest.replace(pattern, '(ignored)'), text)
  const body = answer.body === undefined || answer.encoding === 'base64' ? answer.body : mask(answer.body)
  return { ...answer, headers: mapHeaders(answer.headers, mask), body }
}

function byField(
  left: Json | undefined,
  right: Json | undefined,
  path: Path,
  ignored: FieldPattern[],
): Mismatch[] {
  if (left === right || ignored.some((matches) => matches(path))) return []
  if (Array.isArray(left) && Array.isArray(right)) {
    const longer = left.length > right.length ? left : right
    return longer.flatMap((_, index) => byField(left[index], right[index], [...path, index], ignored))
  }
  if (left instanceof Map && right instanceof Map) {
    const keys = [...new Set([...left.keys(), ...right.keys()])]
    return keys.flatMap((key) => byField(left.get(key), right.get(key), [...path, key], ignored))
  }
  const [expected, actual] = [left, right].map((value) => (value === undefined ? value : printJson(value)))
  return [{ part: `body ${printPath(path)}`, expected, actual }]
}
