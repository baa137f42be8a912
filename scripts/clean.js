// The compiler never deletes, so the output of a removed source would be packed or run.
import { rmSync } from 'node:fs'

rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true })
