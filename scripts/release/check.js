// Compiles and runs the examples of the last release against today's tarball, and opens stored results.
import assert from 'node:assert/strict'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { execa } from 'execa'
import ts from 'typescript'
import { headingsOn } from '../../test/support/pages.js'
import { npm } from '../compat/consumer.js'
import { options } from '../docs/compiler-options.js'
import { examplesIn, expectToCompile, runExamples, writeExamples } from '../docs/examples.js'
import { pack } from '../pack.js'
import { breaks } from './breaks.js'

const RELEASE = '2b9c14c'
const FORMAT_1 = '19949ca'
const DIR = resolve('.scratch/release')
const DOCS = join(DIR, 'doc-examples')

/** What the examples import besides the dev dependencies, which they find in a parent folder. */
const PACKAGES = [
  ...['@effect/sql-pg@4.2', 'kysely@0.29', '@types/pg@8', 'fastq@1', 'p-queue@9', 'rxjs@7'],
  ...['@nestjs/common@12', '@nestjs/event-emitter', '@nestjs-cls/transactional@3'],
  ...['@temporalio/workflow@1', '@types/react@19', '@tanstack/react-query@5'],
]

/** Examples that another one imports, and whose file name is only in the text around them. */
const PATHS = {
  'docs/guides/effect-transactions.md: Old code opens the transaction': 'database.ts',
  'docs/guides/queues.md: An activity': 'activities.ts',
}

/** The NestJS guide imports this service without showing it. */
const SEATS = 'scripts/compat/fixtures/nest/seats.ts'

const COMPILER_OPTIONS = {
  experimentalDecorators: true,
  jsx: ts.JsxEmit.ReactJSX,
  paths: {
    ...options.paths,
    tax: [`${DOCS}/tax/src/index.ts`],
    cart: [`${DOCS}/cart/src/index.ts`],
  },
}

async function extract(commit, dir, ...paths) {
  mkdirSync(dir, { recursive: true })
  await execa`git archive ${commit} ${paths}`.pipe`tar -x -C ${dir}`
}

rmSync(DIR, { recursive: true, force: true })
await extract(RELEASE, DIR, 'README.md', 'docs', 'examples', 'src', SEATS)
// It extends a config that points to the release's own source.
rmSync(join(DIR, 'examples/tsconfig.json'))
await extract(FORMAT_1, join(DIR, 'format-1'), 'src')
// Without a package.json of its own, `result-bridge` would resolve to this checkout.
writeFileSync(join(DIR, 'package.json'), '{ "type": "module" }')
npm(DIR, '--legacy-peer-deps', '--ignore-scripts', pack(), ...PACKAGES)

const pending = new Set(Object.keys(breaks))

/** An example's code after the changelog's upgrade step, if it needs one. */
function upgraded(name, code) {
  if (!pending.delete(name)) return code
  const { entry, edits } = breaks[name]
  assert(headingsOn('CHANGELOG.md').includes(entry), `CHANGELOG.md has no heading "${entry}"`)
  console.log(`Upgraded "${name}". See "${entry}" in CHANGELOG.md.`)
  return edits.reduce((text, [before, after]) => {
    assert(text.includes(before), `"${name}" has no "${before}"`)
    return text.replace(before, after)
  }, code)
}

const inDocs = writeExamples(
  examplesIn(DIR).map(({ name, path, code }) => ({
    name,
    path: PATHS[name] ?? path,
    code: upgraded(name, code),
  })),
  DOCS,
)
copyFileSync(join(DIR, SEATS), join(DOCS, 'seats.ts'))
const inFolder = readdirSync(join(DIR, 'examples'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ name: `examples/${path}`, file: join(DIR, 'examples', path) }))

for (const { name, file } of inFolder)
  writeFileSync(file, upgraded(name, readFileSync(file, 'utf8')))
assert.deepEqual([...pending], [], 'The release has no such examples')

const isTest = ({ file }) => file.endsWith('.test.ts')

// The tests in `examples/` have no type annotations.
const typed = [...inDocs, ...inFolder.filter((example) => !isTest(example))]
expectToCompile(typed, COMPILER_OPTIONS)
console.log(`${typed.length} examples compiled, ${await runExamples(inDocs)} ran`)

copyFileSync(new URL('results.test.js', import.meta.url), join(DIR, 'results.test.js'))
const tests = [...inDocs, ...inFolder].filter(isTest)
const test = {
  include: ['results.test.js', ...tests.map(({ file }) => file)],
  testTimeout: 120_000,
}
writeFileSync(join(DIR, 'vitest.config.js'), `export default ${JSON.stringify({ test })}`)
await execa({ cwd: DIR, preferLocal: true, stdio: 'inherit' })`vitest run --no-isolate`
