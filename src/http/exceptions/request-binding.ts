import { ErrorResponseException, response } from './error-response.js'

/** 400: the request does not supply what the handler declares. */
export class ServletRequestBindingException extends ErrorResponseException {
  constructor(message: string, cause?: unknown) {
    super(...response(400, message, undefined, cause))
  }
}

/** 400: the path and method are mapped, but no mapping's `params` conditions hold. */
export class UnsatisfiedServletRequestParameterException extends ServletRequestBindingException {
  constructor(
    /** The conditions of each mapping that came close. */
    readonly paramConditionGroups: readonly (readonly string[])[],
    readonly actualParams: ReadonlyMap<string, readonly string[]> = new Map(),
  ) {
    const conditions = paramConditionGroups.map((group) => `"${group.join(', ')}"`).join(' OR ')
    const actual = Array.from(actualParams, ([name, values]) => `${name}={${values.join(', ')}}`).join(', ')
    super(`Parameter conditions ${conditions} not met for actual request parameters: ${actual}`)
    this.body.detail = 'Invalid request parameters.'
  }
}
