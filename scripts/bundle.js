// Node takes far longer to find and link hundreds of small modules than to run them, so the package ships
// the compiler's output joined into a few chunks. What the source imports on use stays a chunk of its own.
// Rollup, unlike esbuild, keeps the names of classes, which show in logs and answers.
import { chmod, copyFile } from 'node:fs/promises'
import { isAbsolute } from 'node:path'
import { transform } from 'esbuild'
import { rollup } from 'rollup'

const bundle = await rollup({
  input: {
    index: 'dist/index.js',
    testing: 'dist/src/testing/index.js',
    client: 'dist/src/client/index.js',
    cli: 'dist/src/cli/main.js',
  },
  external: (id, importer) =>
    id.endsWith('.cjs') || (importer !== undefined && !id.startsWith('.') && !isAbsolute(id)),
  makeAbsoluteExternalsRelative: false,
  treeshake: false,
  // The compiler's decorator helpers look for themselves on `this`.
  context: 'globalThis',
  // Without comments and in ASCII, the source is a third smaller and is held at one byte a character.
  plugins: [
    { name: 'compact', renderChunk: async (code) => (await transform(code, { legalComments: 'none' })).code },
  ],
})
// Left alone, Rollup splits what the root imports by who else uses it, into ten files that always load together.
await bundle.write({
  dir: 'dist/bundle',
  hoistTransitiveImports: false,
  manualChunks: { core: ['dist/index.js'] },
})
await copyFile('dist/src/metadata/reflect-metadata.cjs', 'dist/bundle/reflect-metadata.cjs')
await chmod('dist/bundle/cli.js', 0o755)
