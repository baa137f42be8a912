import { ResponseStatusException } from './error-response.js'

/** 400: the request names no API version, and one is required. */
export class MissingApiVersionException extends ResponseStatusException {
  constructor() {
    super(400, 'API version is required.')
  }
}

/** 400: the request's API version is malformed or not supported. */
export class InvalidApiVersionException extends ResponseStatusException {
  constructor(readonly version: string) {
    super(400, `Invalid API version: '${version}'.`)
  }
}

/** 400: the version is supported, but the nearest mapping below it takes only its own. */
export class NotAcceptableApiVersionException extends InvalidApiVersionException {}
