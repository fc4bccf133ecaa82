// Installs the packed tarball into throw-away projects, and runs and type-checks it there.
// Name some parts to run only those: `npm run compat -- installs`. With `--except`, the others run.
import assert from 'node:assert/strict'
import { parseArgs } from 'node:util'

const PARTS = [
  'libraries',
  'compilers',
  'declarations',
  'clients',
  'stubs',
  'hosts',
  'carry',
  'servers',
  'temporal',
  'frameworks',
  'migration',
  'monorepo',
  'guides',
  'plugin',
  'lint-set-up',
  'runtimes',
  'installs',
]
const options = { except: { type: 'boolean', default: false } }
const { values, positionals: named } = parseArgs({ options, allowPositionals: true })
for (const part of named) assert(PARTS.includes(part), `The parts are ${PARTS.join(', ')}`)
const chosen = PARTS.filter((part) => !named.length || named.includes(part) !== values.except)
for (const part of chosen) {
  const start = Date.now()
  await import(`./parts/${part}.js`)
  console.log(`${part} took ${Math.round((Date.now() - start) / 1000)} s`)
}
