/**
 * Ends what a controller's `@SessionAttributes` keeps. The rest of the session stays.
 * @example confirm(@ModelAttribute order: Order, status: SessionStatus) { save(order); status.setComplete() }
 */
export class SessionStatus {
  #isComplete = false

  setComplete(): void {
    this.#isComplete = true
  }

  isComplete(): boolean {
    return this.#isComplete
  }
}
