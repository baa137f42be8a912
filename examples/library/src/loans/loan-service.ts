import { Service, Value } from 'fastify-spring-mapping'
import { BookRepository } from '../books/book-repository.js'
import { Clock, isoDate } from '../config/clock.js'
import { Feed } from '../feed/feed.js'
import { MemberRepository } from '../members/member-repository.js'
import { ALLOWANCE } from '../members/member.js'
import { notFound } from '../web/not-found.js'
import { LoanRepository } from './loan-repository.js'
import { type Loan, LoanRefusedException } from './loan.js'

/** Each method checks and writes without an `await` in between, so two requests can't take the same copy. */
@Service
export class LoanService {
  constructor(
    private readonly loans: LoanRepository,
    private readonly books: BookRepository,
    private readonly members: MemberRepository,
    private readonly feed: Feed,
    private readonly clock: Clock,
    @Value('${library.loan-days:21}') private readonly loanDays: number,
  ) {}

  lend(bookId: number, card: string): void {
    const book = this.books.findById(bookId) ?? notFound()
    const member = this.members.findByCard(card)
    if (!member) throw new LoanRefusedException('loan.unknownCard')
    if (book.onLoan >= book.copies) throw new LoanRefusedException('loan.noCopy')
    if (member.onLoan >= ALLOWANCE[member.role]) throw new LoanRefusedException('loan.allowance')
    this.loans.insert(book.id, member.id, isoDate(this.clock, this.loanDays))
    this.feed.publish('feed.lent', book.title, card)
  }

  takeBack(loanId: number): Loan {
    const loan = this.loans.findById(loanId) ?? notFound()
    if (!this.loans.close(loanId, isoDate(this.clock))) throw new LoanRefusedException('loan.alreadyReturned')
    this.feed.publish('feed.returned', loan.title, loan.card)
    return loan
  }
}
