import { fromJavaRegex } from '../../mapping/java-regex.js'
import { type Shape } from '../../support/shape.js'
import { toArray, type OneOrMany } from '../../support/values.js'
import { isEmail } from './email.js'
import { standard, type Plain, type Valued } from './standard.js'

const FLAGS = { CASE_INSENSITIVE: 'i', MULTILINE: 'm', DOTALL: 's', UNICODE_CASE: '' }
interface Flags {
  readonly flags?: OneOrMany<keyof typeof FLAGS>
}
interface Expression extends Flags {
  readonly regexp: string | RegExp
}

const checks = ['text'] as const
const shape: Shape = {
  regexp: {
    expected: 'a string or a RegExp',
    test: (value) => typeof value === 'string' || value instanceof RegExp,
  },
  flags: {
    expected: `some of ${Object.keys(FLAGS).join(', ')}`,
    test: (value) => toArray(value as string).every((flag) => Object.hasOwn(FLAGS, flag)),
  },
}

/** A string is read as Java reads it. Either kind must match the whole text. */
function whole({ regexp, flags }: Expression): RegExp {
  const [source, own] =
    typeof regexp === 'string' ? [fromJavaRegex(regexp), 'u'] : [regexp.source, regexp.flags]
  const letters = new Set(
    `y${own.replace('g', '')}${toArray(flags)
      .map((flag) => FLAGS[flag])
      .join('')}`,
  )
  return new RegExp(`(?:${source})(?![\\s\\S])`, [...letters].join(''))
}

function matching(expression: Expression): (text: string) => boolean {
  const pattern = whole(expression)
  return (text) => {
    pattern.lastIndex = 0
    return pattern.test(text)
  }
}

/** Anything but what Java counts as white space, which leaves out the no-break spaces. */
// oxlint-disable-next-line no-control-regex
const VISIBLE = /[^\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/

/** Text that is present and more than white space. */
export const NotBlank = standard<Plain>('NotBlank', {
  checks,
  compile: () => (value) => typeof value === 'string' && VISIBLE.test(value),
})

/** The whole text must match: `@Pattern({ regexp: '[a-z]+' })`. */
export const Pattern = standard<Valued<string | RegExp, Flags, 'regexp'>, Expression>('Pattern', {
  checks,
  shape,
  shorthand: 'regexp',
  required: ['regexp'],
  defaults: { flags: [] },
  compile(expression) {
    const matches = matching(expression)
    return (value) => value == null || (typeof value === 'string' && matches(value))
  },
})

/** A well-formed address, or empty text. */
export const Email = standard<Plain<Partial<Expression>>, Expression>('Email', {
  checks,
  shape,
  defaults: { flags: [], regexp: '.*' },
  compile(expression) {
    const matches = expression.regexp === '.*' ? undefined : matching(expression)
    return (value) =>
      value == null ||
      (typeof value === 'string' && (value === '' || isEmail(value)) && (matches?.(value) ?? true))
  },
})
