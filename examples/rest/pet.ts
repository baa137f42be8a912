import { Field, NotBlank, Size } from 'fastify-spring-mapping'

export enum Status {
  AVAILABLE = 'AVAILABLE',
  SOLD = 'SOLD',
}

export class NewPet {
  @Field(String) @NotBlank @Size({ max: 40 }) name!: string
}

export interface Pet extends NewPet {
  id: number
  status: Status
}
