import type { Samples } from './measure.js'

/** A table of the sides. Each ratio is taken within a round, against the first side. */
export function report(samples: Samples[]): string {
  const baseline = samples[0]?.cpu ?? []
  const rows = samples.map(({ side, cpu }, index) => {
    const ratios = cpu.map((time, round) => time / (baseline[round] ?? NaN))
    return [side, summarise(cpu, 1), index === 0 ? 'baseline' : summarise(ratios, 2)]
  })
  return [['side', 'server CPU µs/request', 'ratio'], ...rows]
    .map((cells) => `  ${cells.map((cell) => cell.padEnd(24)).join('')}`.trimEnd())
    .join('\n')
}

function summarise(values: number[], digits: number): string {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  const at = (index: number) => sorted.at(index) ?? NaN
  const median = (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2
  return `${median.toFixed(digits)} (${at(0).toFixed(digits)} to ${at(-1).toFixed(digits)})`
}
