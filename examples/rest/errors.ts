export class PetNotFoundError extends Error {
  constructor(readonly petId: number) {
    super(`No pet has the id ${petId}.`)
  }
}
