import { NotBlank } from 'fastify-spring-mapping'

export interface Loan {
  id: number
  bookId: number
  title: string
  card: string
  dueOn: string
}

export class LoanForm {
  @NotBlank card: string = ''
}

/** A rule of the library stands in the way. `code` names its message. */
export class LoanRefusedException extends Error {
  constructor(readonly code: string) {
    super(code)
  }
}
