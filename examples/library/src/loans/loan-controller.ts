import {
  Controller,
  ExceptionHandler,
  GetMapping,
  ModelAndView,
  PathVariable,
  PostMapping,
  RedirectAttributes,
  RequestMapping,
} from 'fastify-spring-mapping'
import { notice } from '../web/notice.js'
import { LoanRepository } from './loan-repository.js'
import { LoanService } from './loan-service.js'
import { LoanRefusedException } from './loan.js'

@Controller
@RequestMapping('/loans')
export class LoanController {
  constructor(
    private readonly loans: LoanRepository,
    private readonly desk: LoanService,
  ) {}

  @GetMapping
  list() {
    return new ModelAndView('loans/list', { loans: this.loans.findOpen() })
  }

  @PostMapping('/{id}/return')
  takeBack(@PathVariable id: number, redirect: RedirectAttributes) {
    const loan = this.desk.takeBack(id)
    redirect.addFlashAttribute('notice', notice('loan.returned', loan.title))
    return 'redirect:/loans'
  }

  @ExceptionHandler
  refused(error: LoanRefusedException, redirect: RedirectAttributes) {
    redirect.addFlashAttribute('problem', error.code)
    return 'redirect:/loans'
  }
}
