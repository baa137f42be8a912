export class NotFoundException extends Error {}

export function notFound(): never {
  throw new NotFoundException()
}
