import { Component, SessionScope } from 'fastify-spring-mapping'

/** What one visitor looked at last. Controllers are singletons, and still each visitor has their own. */
@Component
@SessionScope
export class RecentBooks {
  ids: number[] = []

  add(id: number): void {
    this.ids = [id, ...this.ids.filter((other) => other !== id)].slice(0, 4)
  }
}
