// Lints the tarball that users would install.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'

const { name, version } = JSON.parse(readFileSync('package.json'))
const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' })
const tarball = `.scratch/${name}-${version}.tgz`

mkdirSync('.scratch', { recursive: true })
run('npm', 'pack', '--silent', '--pack-destination', '.scratch')
run('npx', 'publint', '--strict', tarball)
run('npx', 'attw', '--format', 'table-flipped', tarball)
