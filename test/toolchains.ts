import { transform } from 'esbuild'
import type { SpringMappingOptions } from '../index.js'

type Controller = NonNullable<SpringMappingOptions['controllers']>[number]

/** The compiler options of the toolchains that emit no types. */
export const WITHOUT_TYPES = Object.entries({
  'legacy decorators without metadata': { experimentalDecorators: true },
  'standard decorators': {},
})

/** Compiles and runs `source`, which sees `names` from the package. */
export async function load<Name extends string>(
  compilerOptions: object,
  names: string,
  source: string,
): Promise<Record<Name, Controller>> {
  const root = JSON.stringify(new URL('../index.js', import.meta.url).href)
  const joda = JSON.stringify(import.meta.resolve('@js-joda/core'))
  const { code } = await transform(
    `import { ${names} } from ${root}\nimport { LocalDate } from ${joda}\n${source}`,
    {
      loader: 'ts',
      target: 'node20',
      tsconfigRaw: { compilerOptions },
    },
  )
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as Record<Name, Controller>
}
