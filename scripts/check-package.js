// Lints the tarball that users would install.
import { execa } from 'execa'
import { pack } from './pack.js'

const run = execa({ preferLocal: true, stdio: 'inherit' })
const tarball = pack()

await run`publint --strict ${tarball}`
await run`attw --format table-flipped ${tarball}`
