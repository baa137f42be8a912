export enum Status {
  AVAILABLE = 'AVAILABLE',
  SOLD = 'SOLD',
}

export interface NewPet {
  name: string
}

export interface Pet extends NewPet {
  id: number
  status: Status
}
