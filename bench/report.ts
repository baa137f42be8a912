import { cpus } from 'node:os'
import type { Sample } from './measure.js'

export const machine = `Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`

export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  return ((sorted[Math.floor(at)] ?? NaN) + (sorted[Math.ceil(at)] ?? NaN)) / 2
}

/** The median, and the range of the middle half. */
export function summarise(values: number[], digits: number): string {
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share).toFixed(digits))
  return `${median} (${low}–${high})`
}

export function table(header: string[], rows: string[][]): string {
  const all = [header, header.map(() => '---'), ...rows]
  const widths = header.map((_, column) => Math.max(...all.map((row) => row[column]?.length ?? 0)))
  return all
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n')
}

const COLUMNS: [title: string, key: keyof Sample, digits: number][] = [
  ['CPU ratio', 'ratio', 2],
  ['CPU µs', 'cpu', 1],
  ['Requests/s', 'perSecond', 0],
  ['p99 ms', 'p99', 1],
  ['RSS MB', 'megabytes', 0],
]

export function report(samples: Map<string, Sample[]>): string {
  const rows = [...samples].map(([side, each]) => [
    side,
    ...COLUMNS.map(([, key, digits]) =>
      summarise(
        each.map((sample) => sample[key]),
        digits,
      ),
    ),
  ])
  return table(['Side', ...COLUMNS.map(([title]) => title)], rows)
}
