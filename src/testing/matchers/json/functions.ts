import { isNumeric, isRecord } from '../expected.js'

type PathFunction = (value: unknown, argument: string) => unknown

const length: PathFunction = (value) =>
  Array.isArray(value) ? value.length : isRecord(value) ? Object.keys(value).length : null

const item = (value: unknown, at: number): unknown => (Array.isArray(value) ? value.at(at) : undefined)

type Numeric = number | bigint

function aggregate(reduce: (numbers: Numeric[]) => Numeric): PathFunction {
  return (value) => {
    const numbers = Array.isArray(value) ? value.filter(isNumeric) : []
    return numbers.length === 0 ? undefined : reduce(numbers)
  }
}

function sum(numbers: Numeric[]): Numeric {
  if (!numbers.every((each) => typeof each === 'bigint' || Number.isInteger(each)))
    return numbers.reduce<number>((total, each) => total + Number(each), 0)
  const total = numbers.reduce<bigint>((sofar, each) => sofar + BigInt(each), 0n)
  return Number.isSafeInteger(Number(total)) ? Number(total) : total
}

const mean = (numbers: Numeric[]): number => Number(sum(numbers)) / numbers.length

/** The functions that may end a path. They give `undefined` where there is no value. */
export const FUNCTIONS: ReadonlyMap<string, PathFunction> = new Map(
  Object.entries<PathFunction>({
    length,
    size: length,
    keys: (value) => (isRecord(value) ? Object.keys(value) : null),
    first: (value) => item(value, 0),
    last: (value) => item(value, -1),
    index: (value, argument) => item(value, Number(argument)),
    min: aggregate((numbers) => numbers.reduce((a, b) => (b < a ? b : a))),
    max: aggregate((numbers) => numbers.reduce((a, b) => (b > a ? b : a))),
    sum: aggregate(sum),
    avg: aggregate(mean),
    stddev: aggregate((numbers) => {
      const centre = mean(numbers)
      return Math.sqrt(mean(numbers.map((each) => (Number(each) - centre) ** 2)))
    }),
  }),
)
