import { Repository } from 'fastify-spring-mapping'
import { Database } from '../config/database.js'
import type { Loan } from './loan.js'

const LOANS = `
  select loans.id, book_id as bookId, title, card, due_on as dueOn
  from loans join books on books.id = book_id join members on members.id = member_id`
const OPEN = `${LOANS} where returned_on is null`

@Repository
export class LoanRepository {
  constructor(private readonly db: Database) {}

  findById(id: number): Loan | undefined {
    return this.db.prepare<[number], Loan>(`${LOANS} where loans.id = ?`).get(id)
  }

  findOpen(): Loan[] {
    return this.db.prepare<[], Loan>(`${OPEN} order by due_on`).all()
  }

  findOpenByBook(bookId: number): Loan[] {
    return this.db.prepare<[number], Loan>(`${OPEN} and book_id = ? order by due_on`).all(bookId)
  }

  findOpenByMember(memberId: number): Loan[] {
    return this.db.prepare<[number], Loan>(`${OPEN} and member_id = ? order by due_on`).all(memberId)
  }

  insert(bookId: number, memberId: number, dueOn: string): void {
    this.db
      .prepare('insert into loans (book_id, member_id, due_on) values (?, ?, ?)')
      .run(bookId, memberId, dueOn)
  }

  /** False if the loan was closed before. */
  close(id: number, returnedOn: string): boolean {
    const update = this.db.prepare('update loans set returned_on = ? where id = ? and returned_on is null')
    return update.run(returnedOn, id).changes > 0
  }
}
