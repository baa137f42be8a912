export const TEXT_FIELDS = [
  'name',
  'street',
  'city',
  'region',
  'country',
  'phone',
  'company',
  'title',
  'note',
  'tag',
]
export const NUMBER_FIELDS = ['age', 'floor', 'rooms', 'visits', 'pets', 'rank', 'score']
export const FLAG_FIELDS = ['active', 'insured', 'member']

/** A valid body of 20 fields: texts of 1 to 50 characters, numbers from 0 to 1000, and flags. All are required. */
export const customer = Object.fromEntries([
  ...TEXT_FIELDS.map((name) => [name, `the ${name} of a customer`]),
  ...NUMBER_FIELDS.map((name, index) => [name, index * 11]),
  ...FLAG_FIELDS.map((name) => [name, true]),
]) as Record<string, unknown>

export const pets = Array.from({ length: 100 }, (_, id) => ({
  id,
  name: `Pet number ${id}`,
  species: id % 2 === 0 ? 'cat' : 'dog',
  weight: id + 0.5,
  vaccinated: id % 3 === 0,
}))

/** Matrix variables by hand, for the sides that have none. `undefined` when one is missing or malformed. */
export function parseCar(segment: string): object | undefined {
  const [model, ...pairs] = segment.split(';')
  const colors: string[] = []
  let year = NaN
  for (const pair of pairs) {
    const [name, value = ''] = pair.split('=')
    if (name === 'color') colors.push(...value.split(','))
    else if (name === 'year') year = Number(value)
  }
  return colors.length > 0 && Number.isInteger(year) ? { model, colors, year } : undefined
}
