import { Model, type Attributes } from './model.js'
import type { View } from './view.js'

/**
 * A view with its model, and perhaps a status. Without a view, the request's path names one.
 * @example return new ModelAndView('pets/show', { pet }, HttpStatus.OK)
 */
export class ModelAndView {
  readonly model = new Model()
  status: number | undefined
  #view: string | View | undefined
  #wasCleared = false

  constructor(view?: string | View, status?: number)
  constructor(view: string | View | undefined, model: Attributes, status?: number)
  constructor(view: string | View, name: string, value: unknown)
  constructor(view?: string | View, second?: number | string | Attributes, third?: unknown) {
    this.#view = view
    if (typeof second === 'string') this.model.set(second, third)
    else if (typeof second === 'number') this.status = second
    else {
      this.model.addAllAttributes(second ?? {})
      this.status = third as number | undefined
    }
  }

  /** Setting it replaces `view`. */
  get viewName(): string | undefined {
    return typeof this.#view === 'string' ? this.#view : undefined
  }

  set viewName(name: string | undefined) {
    this.#view = name
  }

  /** Setting it replaces `viewName`. */
  get view(): View | undefined {
    return typeof this.#view === 'string' ? undefined : this.#view
  }

  set view(view: View | undefined) {
    this.#view = view
  }

  addObject(value: object): this
  addObject(name: string, value: unknown): this
  addObject(...given: [unknown] | [string, unknown]): this {
    this.model.addAttribute(...(given as [string, unknown]))
    return this
  }

  addAllObjects(attributes: Attributes): this {
    this.model.addAllAttributes(attributes)
    return this
  }

  hasView(): boolean {
    return this.#view !== undefined
  }

  isEmpty(): boolean {
    return !this.hasView() && this.model.size === 0
  }

  /** Drops the view and the model, so that nothing is rendered. */
  clear(): void {
    this.#view = undefined
    this.model.clear()
    this.#wasCleared = true
  }

  wasCleared(): boolean {
    return this.#wasCleared && this.isEmpty()
  }
}
