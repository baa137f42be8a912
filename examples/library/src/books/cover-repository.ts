import { Repository } from 'fastify-spring-mapping'
import { Database } from '../config/database.js'
import type { Cover } from './cover.js'

@Repository
export class CoverRepository {
  constructor(private readonly db: Database) {}

  findByBook(bookId: number): Cover | undefined {
    return this.db
      .prepare<[number], Cover>('select type, digest, content from covers where book_id = ?')
      .get(bookId)
  }

  save(bookId: number, { type, digest, content }: Cover): void {
    this.db
      .prepare('replace into covers (book_id, type, digest, content) values (?, ?, ?, ?)')
      .run(bookId, type, digest, content)
  }
}
