import {
  ExceptionHandler,
  HttpStatus,
  MethodArgumentNotValidException,
  ProblemDetail,
  RestControllerAdvice,
} from 'fastify-spring-mapping'
import { PetNotFoundError } from './errors.js'

@RestControllerAdvice
export class PetAdvice {
  @ExceptionHandler(PetNotFoundError)
  notFound(error: PetNotFoundError): ProblemDetail {
    const problem = ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, error.message)
    problem.setProperty('petId', error.petId)
    return problem
  }

  @ExceptionHandler(MethodArgumentNotValidException)
  invalid(error: MethodArgumentNotValidException): ProblemDetail {
    const reasons = error.bindingResult.fieldErrors.map(
      ({ field, defaultMessage }) => `${field} ${defaultMessage}`,
    )
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, reasons.join(', '))
  }
}
