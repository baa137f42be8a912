import type { Random } from './random.js'

const SEGMENTS = ['a', 'b', 'ab', '7', '42', 'a.do', 'a-b']

/** The path that all of a table's patterns are made from, and that most of its requests ask for. */
export interface Target {
  /** The table's own first segment. */
  root: string
  segments: string[]
  /** The last segment is the table's own too, so a pattern may begin with `**` and stay out of other tables. */
  ownsEnd: boolean
}

export function makeTarget(random: Random, letter: string, number: string): Target {
  const segments = random.times(1, 3, () => random.pick(SEGMENTS))
  const ownsEnd = random.percent(25)
  return { root: letter + number, segments: ownsEnd ? [...segments, `end${number}`] : segments, ownsEnd }
}

export function makePattern(random: Random, { root, segments, ownsEnd }: Target): string {
  const parts = segments.map((segment, index) => generalize(random, segment, index))
  const cut = random.between(0, segments.length)
  if (ownsEnd && random.percent(35)) {
    return join(random.pick(['**', '{*start}']), ...parts.slice(cut, -1), ...segments.slice(-1))
  }
  if (random.percent(22)) return join(root, ...parts.slice(0, cut), random.pick(['**', '{*rest}']))
  return join(root, ...parts) + (random.percent(3) ? '/' : '')
}

export function makePath(random: Random, { root, segments }: Target, straying: number): string {
  const parts = [...segments]
  if (random.percent(straying)) {
    const at = random.between(0, parts.length - 1)
    random.pick<() => unknown>([
      () => (parts[at] = random.pick(SEGMENTS)),
      () => (parts[at] = random.pick(SEGMENTS)),
      () => (parts[at] = random.pick(['c', 'A', 'b.do', 'a%20b', '%C3%A9', '%61', ''])),
      () => (parts[at] += ';m=1'),
      () => parts.splice(at, 0, random.pick(SEGMENTS)),
      () => parts.splice(at, 1),
      () => parts.push(random.pick(['', ...SEGMENTS])),
    ])()
  }
  return join(root, ...parts)
}

/** A piece of pattern that matches `segment`. */
function generalize(random: Random, segment: string, index: number): string {
  if (random.percent(45)) return segment
  const name = `v${index}`
  const regex = /^\d+$/.test(segment) ? '\\d{1,2}' : '[a-z][a-z0-9.-]*'
  const choices = [
    `{${name}}`,
    `{${name}}`,
    `{${name}:${regex}}`,
    '*',
    `${segment[0]}*`,
    `?${segment.slice(1)}`,
  ]
  if (segment.endsWith('.do')) choices.push('*.do', '*.do', `{${name}}.do`, `{${name}}.{ext${index}}`)
  if (segment.includes('-')) choices.push(`{${name}}-{w${index}}`, `a-{${name}}`, '*-*')
  return random.pick(choices)
}

function join(...parts: string[]): string {
  return `/${parts.join('/')}`
}
