import { Problem } from '../support/problem.js'

export type Version = readonly [major: number, minor: number, patch: number]

/** `1.2`, or the baseline `1.2+`. */
export interface VersionCondition {
  readonly version: Version
  readonly isBaseline: boolean
}

const MAX_PART = 2 ** 31 - 1

/** Skips whatever precedes the first digit, as in `v1.2`. `undefined` when the rest is no version. */
export function parseVersion(text: string): Version | undefined {
  const [, major, minor = 0, patch = 0] = /^\D*(\d+)(?:\.(\d+)(?:\.(\d+))?)?$/.exec(text) ?? []
  const version = [Number(major), Number(minor), Number(patch)] as const
  return version.every((part) => part <= MAX_PART) ? version : undefined
}

export function formatVersion(version: Version): string {
  return version.join('.')
}

export function compareVersions(a: Version, b: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2]
}

export function parseVersionCondition(text: string): VersionCondition {
  const isBaseline = text.endsWith('+')
  const version = parseVersion(isBaseline ? text.slice(0, -1) : text)
  if (version) return { version, isBaseline }
  throw new Problem(
    'SPRING_BAD_CONDITION',
    `"${text}" is not a version.`,
    "Write up to three numbers, as in '1.2', or '1.2+' to take later versions too.",
  )
}

/** A fixed version matches later ones too, so that it supersedes the mappings below it. */
export function matchesVersion(condition: VersionCondition | undefined, sent: Version | undefined): boolean {
  return !condition || !sent || compareVersions(condition.version, sent) <= 0
}

/** True when the winning mapping has to turn down the version that it matched. */
export function refusesVersion(condition: VersionCondition | undefined, sent: Version): boolean {
  return condition !== undefined && !condition.isBaseline && compareVersions(condition.version, sent) !== 0
}

/** The highest wins. A mapping without a version comes last, or first for a request without one. */
export function compareVersionConditions(
  a: VersionCondition | undefined,
  b: VersionCondition | undefined,
  sent: Version | undefined,
): number {
  if (a && b) return compareVersions(b.version, a.version)
  const order = Number(b !== undefined) - Number(a !== undefined)
  return sent ? order : -order
}
