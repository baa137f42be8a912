export type Cookies = readonly (readonly [name: string, value: string])[]

/** A request's own cookies take the place of the defaults of that name. */
export function mergeCookies(defaults: Cookies, own: Cookies): Cookies {
  const names = new Set([...defaults, ...own].map(([name]) => name))
  return [...names].flatMap((name) => {
    const given = own.filter(([each]) => each === name)
    return given.length > 0 ? given : defaults.filter(([each]) => each === name)
  })
}
