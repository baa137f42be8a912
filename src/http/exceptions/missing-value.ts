import { ServletRequestBindingException } from './request-binding.js'

/** The base of the errors for a required value that the request lacks. */
export class MissingRequestValueException extends ServletRequestBindingException {
  constructor(
    message: string,
    /** True when the value was sent but converted to nothing, as an empty number is. */
    readonly missingAfterConversion = false,
  ) {
    super(message)
  }
}

function describe(kind: string, name: string, type: string, missingAfterConversion: boolean): string {
  const state = missingAfterConversion ? 'present but converted to null' : 'not present'
  return `Required ${kind} '${name}' for method parameter type ${type} is ${state}`
}

/** 400: a required query or form parameter is missing. */
export class MissingServletRequestParameterException extends MissingRequestValueException {
  constructor(
    readonly parameterName: string,
    readonly parameterType: string,
    missingAfterConversion = false,
  ) {
    super(
      describe('request parameter', parameterName, parameterType, missingAfterConversion),
      missingAfterConversion,
    )
    this.body.detail = `Required parameter '${parameterName}' is not present.`
  }
}

/** 400: a required header is missing. */
export class MissingRequestHeaderException extends MissingRequestValueException {
  constructor(
    readonly headerName: string,
    readonly parameterType: string,
    missingAfterConversion = false,
  ) {
    super(
      describe('request header', headerName, parameterType, missingAfterConversion),
      missingAfterConversion,
    )
    this.body.detail = `Required header '${headerName}' is not present.`
  }
}

/** 400: a required cookie is missing. */
export class MissingRequestCookieException extends MissingRequestValueException {
  constructor(
    readonly cookieName: string,
    readonly parameterType: string,
    missingAfterConversion = false,
  ) {
    super(describe('cookie', cookieName, parameterType, missingAfterConversion), missingAfterConversion)
    this.body.detail = `Required cookie '${cookieName}' is not present.`
  }
}

/** 400: a required matrix variable is missing. */
export class MissingMatrixVariableException extends MissingRequestValueException {
  constructor(
    readonly variableName: string,
    readonly parameterType: string,
    missingAfterConversion = false,
  ) {
    super(
      describe('matrix variable', variableName, parameterType, missingAfterConversion),
      missingAfterConversion,
    )
    this.body.detail = `Required path parameter '${variableName}' is not present.`
  }
}

/** 500 when the matched pattern lacks a required variable; 400 when its value converted to nothing. */
export class MissingPathVariableException extends MissingRequestValueException {
  constructor(
    readonly variableName: string,
    readonly parameterType: string,
    missingAfterConversion = false,
  ) {
    super(
      describe('URI template variable', variableName, parameterType, missingAfterConversion),
      missingAfterConversion,
    )
    this.body.detail = `Required path variable '${variableName}' is not present.`
    if (!missingAfterConversion) this.statusCode = this.body.status = 500
  }
}
