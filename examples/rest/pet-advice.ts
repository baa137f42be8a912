import { ExceptionHandler, HttpStatus, ProblemDetail, RestControllerAdvice } from 'fastify-spring-mapping'
import { InvalidPetError, PetNotFoundError } from './errors.js'

@RestControllerAdvice
export class PetAdvice {
  @ExceptionHandler(PetNotFoundError)
  notFound(error: PetNotFoundError): ProblemDetail {
    const problem = ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, error.message)
    problem.setProperty('petId', error.petId)
    return problem
  }

  @ExceptionHandler(InvalidPetError)
  invalid(error: InvalidPetError): ProblemDetail {
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, error.message)
  }
}
