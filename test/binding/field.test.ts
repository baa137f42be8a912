import assert from 'node:assert/strict'
import { test } from 'node:test'
import { transform } from 'esbuild'
import type { SpringMappingOptions } from '../../index.js'
import { assertAnswers, problemsOf, sending, start } from '../app.js'

const SOURCE = `
import { Args, Field, JsonIgnore, JsonInclude, JsonProperty, PostMapping, RequestBody, RestController, int64, listOf }
  from ${JSON.stringify(new URL('../../index.js', import.meta.url).href)}

class Entity {
  @Field(int64) id?: bigint
  @JsonIgnore secret = 'hidden'
}

@JsonInclude('NON_EMPTY')
class Category extends Entity {
  @JsonProperty('title') @Field(String) name?: string
  @Field(listOf(() => Category)) children: Category[] = []
  @JsonProperty get size() { return this.children.length }
}

class Bare {
  @Field name?: string
}

@RestController
export class Categories {
  @PostMapping('/') @Args(RequestBody(Category)) echo(category: Category) { return category }
}

@RestController
export class Unknown {
  @PostMapping('/') @Args(RequestBody(Bare)) echo(bare: Bare) { return bare }
}`

type Controller = NonNullable<SpringMappingOptions['controllers']>[number]

for (const [name, compilerOptions] of Object.entries({
  'legacy decorators without metadata': { experimentalDecorators: true },
  'legacy decorators with assigned fields': { experimentalDecorators: true, useDefineForClassFields: false },
  'standard decorators': {},
})) {
  test(`a class is described under ${name}`, async () => {
    const { code } = await transform(SOURCE, {
      loader: 'ts',
      target: 'node20',
      tsconfigRaw: { compilerOptions },
    })
    const { Categories, Unknown } = (await import(
      `data:text/javascript,${encodeURIComponent(code)}`
    )) as Record<'Categories' | 'Unknown', Controller>
    await assertAnswers(await start({ controllers: [Categories] }), [
      [
        'POST /',
        '{"id":9007199254740993,"children":[{"title":"1","size":0}],"size":1}',
        sending('application/json', '{"id":9007199254740993,"size":9,"children":[{"title":1}]}'),
      ],
    ])
    const problems = await problemsOf({ controllers: [Unknown] })
    assert.deepEqual(
      problems.map(({ code, where }) => [code, where]),
      [['SPRING_UNKNOWN_TYPE', 'Bare.name']],
    )
  })
}
