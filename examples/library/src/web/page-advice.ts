import {
  ControllerAdvice,
  ExceptionHandler,
  HttpStatus,
  InitBinder,
  ModelAttribute,
  ResponseStatus,
  StringTrimmerEditor,
  WebDataBinder,
} from 'fastify-spring-mapping'
import { Clock, isoDate } from '../config/clock.js'
import { NotFoundException } from './not-found.js'

@ControllerAdvice
export class PageAdvice {
  constructor(private readonly clock: Clock) {}

  @InitBinder
  trimText(binder: WebDataBinder) {
    binder.registerCustomEditor(String, new StringTrimmerEditor(false))
  }

  @ModelAttribute('today')
  today() {
    return isoDate(this.clock)
  }

  @ExceptionHandler(NotFoundException)
  @ResponseStatus(HttpStatus.NOT_FOUND)
  notFound() {
    return 'not-found'
  }
}
