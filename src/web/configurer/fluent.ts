type Setters<Target> = Record<string, (...args: never[]) => Partial<Target>>

/** Java's chained setters: each method of `Methods` returns the object itself. */
export type Fluent<Methods> = {
  readonly [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => unknown
    ? (...args: Args) => Fluent<Methods>
    : never
}

/** Chained setters that each merge their result into `target`. */
export function fluent<Target extends object, Methods extends Setters<Target>>(
  target: Target,
  setters: Methods,
): Fluent<Methods> {
  const chain: Record<string, unknown> = {}
  for (const [name, setter] of Object.entries(setters)) {
    chain[name] = (...args: never[]) => {
      Object.assign(target, setter(...args))
      return chain
    }
  }
  return chain as Fluent<Methods>
}

/** Adds `entry` to `list`, and gives it back to be filled in. */
export function appended<Entry>(list: { push(entry: Entry): unknown }, entry: NoInfer<Entry>): Entry {
  list.push(entry)
  return entry
}
