// Node takes far longer to find and link hundreds of small modules than to run them, so the package ships
// the compiler's output joined into a few chunks. What the source imports on use stays a chunk of its own.
import { build } from 'esbuild'

await build({
  entryPoints: {
    index: 'dist/index.js',
    testing: 'dist/src/testing/index.js',
    client: 'dist/src/client/index.js',
  },
  outdir: 'dist/bundle',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  logLevel: 'warning',
})
