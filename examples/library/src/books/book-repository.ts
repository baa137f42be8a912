import { type Page, PageImpl, type Pageable, Repository } from 'fastify-spring-mapping'
import { Database } from '../config/database.js'
import type { Book, BookForm } from './book.js'

const BOOKS = `
  select books.*, digest as coverDigest,
    (select count(*) from loans where loans.book_id = books.id and returned_on is null) as onLoan
  from books left join covers on covers.book_id = books.id`
const MATCHING = `where instr(fold(title || ' ' || author), fold(?))`

/** The client chooses the sort property, so only these reach the query. */
export const SORTABLE = ['title', 'author', 'year']

@Repository
export class BookRepository {
  constructor(private readonly db: Database) {}

  search(text: string, pageable: Pageable): Page<Book> {
    const orders = pageable.sort.orders
      .filter((order) => SORTABLE.includes(order.property))
      .map((order) => `${order.property} collate nocase ${order.direction}`)
    const books = this.db
      .prepare<unknown[], Book>(`${BOOKS} ${MATCHING} order by ${[...orders, 'id'].join()} limit ? offset ?`)
      .all(text, pageable.pageSize, pageable.offset)
    const total = this.db.prepare(`select count(*) from books ${MATCHING}`).pluck().get(text)
    return new PageImpl(books, pageable, Number(total))
  }

  findById(id: number): Book | undefined {
    return this.db.prepare<[number], Book>(`${BOOKS} where id = ?`).get(id)
  }

  insert({ title, author, year, copies }: BookForm): number {
    const insert = this.db.prepare('insert into books (title, author, year, copies) values (?, ?, ?, ?)')
    return Number(insert.run(title, author, year, copies).lastInsertRowid)
  }

  update(id: number, { title, author, year, copies }: BookForm): void {
    this.db
      .prepare('update books set title = ?, author = ?, year = ?, copies = ? where id = ?')
      .run(title, author, year, copies, id)
  }
}
