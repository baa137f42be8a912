import { MultipartFile } from '../../http/multipart-file.js'
import type { Text } from '../conversion.js'
import { boolean, string } from '../scalars.js'
import type { Type } from '../value-type.js'
import { withEditors, type CustomEditor } from './editors.js'
import { CLEARED, type Sent } from './markers.js'
import { createEmpty, PLAIN, type Plan } from './plan.js'
import { formatPath, type Step } from './property-path.js'

/** What was sent, as the type of its place. Throws when it can't be one. */
export function fieldValue(
  sent: Sent,
  plan: Plan,
  path: readonly Step[],
  editors: readonly CustomEditor[],
): unknown {
  if (sent === CLEARED) return plan.type === boolean ? false : plan.element && createEmpty(plan)
  if (!isText(sent)) return filesAs(plan, sent)
  const fields = editors.length === 0 ? [] : [path, path.filter(({ isKey }) => !isKey)].map(formatPath)
  if (plan === PLAIN) {
    const edit = withEditors(editors, string, fields, plan.convert)
    return typeof sent === 'string' ? edit?.(sent) : sent.map((each) => edit?.(each))
  }
  const convert = withEditors(editors, plan.type, fields, plan.convert)
  if (!convert) throw new TypeError('text does not convert to this type')
  return convert(sent)
}

export function isText(sent: Sent): sent is Text {
  return typeof sent === 'string' || (sent !== CLEARED && typeof sent[0] === 'string')
}

function filesAs(plan: Plan, files: readonly MultipartFile[]): unknown {
  const { type, element } = plan
  if (plan === PLAIN) return files.length === 1 ? files[0] : [...files]
  if (isFile(type)) return files[0]
  if (type.kind === 'list' && isFile(element?.type)) return [...files]
  if (type.kind === 'set' && isFile(element?.type)) return new Set(files)
  throw new TypeError('a file does not convert to this type')
}

function isFile(type: Type | undefined): boolean {
  return type !== undefined && 'class' in type && type.class === MultipartFile
}
