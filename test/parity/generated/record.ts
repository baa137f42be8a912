export async function recordGenerated(_: unknown): Promise<string> {
  throw new Error('The generator is missing')
}
