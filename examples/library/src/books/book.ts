import { Field, Max, Min, NotBlank, NotNull, Size, int } from 'fastify-spring-mapping'

export interface Book {
  id: number
  title: string
  author: string
  year: number
  copies: number
  onLoan: number
  coverDigest: string | null
}

export class BookForm {
  @NotBlank @Size({ max: 120 }) title: string = ''
  @NotBlank @Size({ max: 80 }) author: string = ''
  @NotNull @Min(1450) @Max(2100) @Field(int) year?: number
  @NotNull @Min(1) @Max(99) @Field(int) copies?: number = 1

  static editing({ title, author, year, copies }: Book): BookForm {
    return Object.assign(new BookForm(), { title, author, year, copies })
  }
}
