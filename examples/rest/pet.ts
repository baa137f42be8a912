import { Field, NotBlank, Schema, Size, enumOf, long } from 'fastify-spring-mapping'

export enum Status {
  AVAILABLE = 'AVAILABLE',
  SOLD = 'SOLD',
}

export class NewPet {
  @Field(String) @NotBlank @Size({ max: 40 }) @Schema({ example: 'Bella' }) name!: string
}

export class Pet extends NewPet {
  @Field(long) id!: number
  @Field(enumOf(Status)) status!: Status
}
