import { toOpenApi30 } from './dialect.js'
import { freeName, type Document, type JsonSchema } from './model.js'

const PREFIX = '#/components/schemas/'

/** The named schemas of one document. */
export class Components {
  readonly #names = new Map<unknown, Map<string, string>>()
  readonly #schemas = new Map<string, JsonSchema>()

  constructor(private readonly document: Document) {}

  /**
   * A reference to the schema of `source`, built the first time, so that it may refer to itself.
   * `variant` tells apart several schemas of one source.
   */
  refer(source: unknown, variant: string, wanted: string, build: () => JsonSchema): JsonSchema {
    const names = this.#names.get(source) ?? new Map<string, string>()
    let name = names.get(variant)
    if (name === undefined) {
      const { schemas } = this.document.components
      name = freeName(wanted.replace(/[^\w.-]/g, '_') || 'Schema', (each) => each in schemas)
      this.#names.set(source, names.set(variant, name))
      schemas[name] = {}
      const schema = build()
      this.#schemas.set(PREFIX + name, schema)
      schemas[name] = this.inDialect(schema)
    }
    return { $ref: PREFIX + name }
  }

  /** What a reference stands for. Any other schema stands for itself. */
  follow(schema: JsonSchema): JsonSchema {
    return this.#schemas.get(schema.$ref ?? '') ?? schema
  }

  inDialect(schema: JsonSchema): JsonSchema {
    return this.document.openapi.startsWith('3.0') ? toOpenApi30(schema) : schema
  }
}
