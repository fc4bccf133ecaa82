// Lints the tarball that users would install.
import { execFileSync } from 'node:child_process'
import { pack } from './pack.js'

const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' })
const tarball = pack()

run('npx', 'publint', '--strict', tarball)
run('npx', 'attw', '--format', 'table-flipped', tarball)
