import { Model } from './model.js'

/**
 * What a redirect carries: attributes in its URL, and flash attributes in the session.
 * @example redirect.addAttribute('id', pet.id).addFlashAttribute('notice', 'Saved'); return 'redirect:/pets/{id}'
 */
export class RedirectAttributes extends Model {
  readonly flashAttributes = new Model()

  /** Puts a value in the model of the request that follows the redirect. */
  addFlashAttribute(value: object): this
  addFlashAttribute(name: string, value: unknown): this
  addFlashAttribute(...given: [unknown] | [string, unknown]): this {
    this.flashAttributes.addAttribute(...(given as [string, unknown]))
    return this
  }
}
