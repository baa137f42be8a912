import { Problem } from '../../support/problem.js'

export function misuse(where: string, description: string, fix: string): Problem {
  return new Problem('SPRING_BAD_TEST', description, fix, where)
}
