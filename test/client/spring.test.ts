import { FOLDERS } from './spring/cases.js'
import { replay } from './spring/replay.js'

await replay(FOLDERS.client)
