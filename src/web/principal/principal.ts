/**
 * Who is signed in, as a handler argument. It is `undefined` for nobody.
 * @example me(principal: Principal) { return principal.name }
 */
export abstract class Principal {
  /** What identifies the user, such as a token's `sub`. */
  abstract readonly name: string
}
