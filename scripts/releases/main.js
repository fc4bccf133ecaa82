// Holds today's packed build to every release, then plants breaks in it to show that it can fail.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from '../pack.js'
import { checkOut, edit } from './checkout.js'
import { exceptions } from './exceptions.js'
import { generatedClasses } from './generated.js'
import { releases } from './releases.js'
import { storedJson } from './stored.js'
import { docExamples, runTimeTests, typeTests } from './suites.js'

const tarball = pack()
const exceptionFor = (commit, name) =>
  Object.keys(exceptions[commit] ?? {}).find((entry) =>
    entry.endsWith('…') ? name.startsWith(entry.slice(0, -1)) : name === entry,
  )
const breaksIn = (commit, { failures }) => failures.filter(([name]) => !exceptionFor(commit, name))

function fail(message) {
  console.log(message)
  process.exitCode = 1
}

for (const commit of releases) {
  const release = checkOut(commit, tarball)
  const unused = new Set(Object.keys(exceptions[commit] ?? {}))
  for (const suite of [runTimeTests, typeTests, docExamples, storedJson, generatedClasses]) {
    const outcome = await suite(release)
    const breaks = breaksIn(commit, outcome)
    const excepted = outcome.failures.length - breaks.length
    console.log(`${commit} ${suite.name}: ${outcome.ran} ran, ${excepted} excepted`)
    assert(outcome.ran, `${suite.name} ran nothing`)
    for (const [name] of outcome.failures) unused.delete(exceptionFor(commit, name))
    for (const [name, detail] of breaks) fail(`BROKEN  ${name}\n${detail.slice(0, 1500)}\n`)
  }
  for (const name of unused) fail(`This test passes, so remove its exception: ${name}`)
}

const [first] = releases
const planted = checkOut(first, tarball)
const dist = join(planted.installed, 'dist')
const plant = (suffix, before, after) => {
  const files = readdirSync(dist).map((file) => join(dist, file))
  const holder = files.find(
    (file) => file.endsWith(suffix) && readFileSync(file, 'utf8').includes(before),
  )
  assert(holder, `There is no "${before}" to break`)
  edit(holder, (text) => text.replace(before, after))
}
plant('.js', '{ ok: false, error, cause }', '{ ok: false, error }')
plant('.d.ts', '): PlainResult<T, FromArguments<E>>', '): PlainResult<unknown, FromArguments<E>>')
plant('.js', '"value" in source && success(source.value)', 'false')

for (const [name, outcome, expected] of [
  ['run-time', runTimeTests(planted, 'test/core/shapes'), /reads a cause/],
  ['stored JSON', await storedJson(planted), /"cause"/],
  ['generated class', await generatedClasses(planted), /not read: success/],
  ['type', typeTests(planted, ['type-tests/tsconfig.json']), /attempt\(/],
]) {
  if (breaksIn(first, outcome).some(([test]) => expected.test(test))) {
    console.log(`A planted ${name} break was caught`)
  } else fail(`A planted ${name} break went unnoticed`)
}
