import { readFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { Component, PostConstruct, PreDestroy, Value } from 'fastify-spring-mapping'
import { resource } from './resource.js'

/** Lets "bronte" find "Brontë". */
const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

@Component
export class Database extends Sqlite {
  constructor(@Value('${library.database}') file: string) {
    super(file)
    this.function('fold', { deterministic: true }, fold)
  }

  @PostConstruct
  createIfEmpty() {
    if (this.prepare('select 1 from sqlite_schema').get()) return
    const scripts = ['db/schema.sql', 'db/data.sql'].map((name) => readFileSync(resource(name), 'utf8'))
    this.transaction(() => this.exec(scripts.join('\n')))()
  }

  @PreDestroy
  disconnect() {
    this.close()
  }
}
