import { FOLDERS } from '../../client/spring/cases.js'
import { replay } from '../../client/spring/replay.js'

// Whatever is thrown fails a test.
await replay(FOLDERS.web, (outcome) => (outcome === 'passes' ? outcome : 'fails'))
