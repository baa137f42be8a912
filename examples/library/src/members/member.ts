import { Field, NotNull, Pattern, enumOf } from 'fastify-spring-mapping'

export enum Role {
  CHILD = 'CHILD',
  STUDENT = 'STUDENT',
  ADULT = 'ADULT',
  TEACHER = 'TEACHER',
}

/** How many books a card may have out at once. */
export const ALLOWANCE: Record<Role, number> = { CHILD: 2, STUDENT: 6, ADULT: 4, TEACHER: 10 }

export interface Member {
  id: number
  card: string
  role: Role
  onLoan: number
}

export class MemberForm {
  @NotNull @Pattern({ regexp: 'L-\\d{4}' }) card: string = ''
  @NotNull @Field(enumOf(Role)) role?: Role = Role.ADULT
}
