// Installs the packed tarball into throw-away projects, and runs and type-checks it there.
// Name some parts to run only those: `npm run compat -- installs`.
import assert from 'node:assert/strict'

const PARTS = [
  'libraries',
  'compilers',
  'declarations',
  'clients',
  'stubs',
  'hosts',
  'carry',
  'servers',
  'frameworks',
  'plugin',
  'runtimes',
  'installs',
]
const named = process.argv.slice(2)
for (const part of named) assert(PARTS.includes(part), `The parts are ${PARTS.join(', ')}`)
for (const part of named.length ? named : PARTS) await import(`./parts/${part}.js`)
