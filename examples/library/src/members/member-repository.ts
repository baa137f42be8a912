import { Repository } from 'fastify-spring-mapping'
import { Database } from '../config/database.js'
import type { Member, MemberForm } from './member.js'

const MEMBERS = `
  select *, (select count(*) from loans where member_id = members.id and returned_on is null) as onLoan
  from members`

@Repository
export class MemberRepository {
  constructor(private readonly db: Database) {}

  findAll(): Member[] {
    return this.db.prepare<[], Member>(`${MEMBERS} order by card`).all()
  }

  findByCard(card: string): Member | undefined {
    return this.db.prepare<[string], Member>(`${MEMBERS} where card = ?`).get(card)
  }

  insert({ card, role }: MemberForm): void {
    this.db.prepare('insert into members (card, role) values (?, ?)').run(card, role)
  }
}
