// Holds today's packed build to every release, then plants breaks in it to show that it can fail.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from '../pack.js'
import { checkOut, edit, unusedRewordings } from './checkout.js'
import { generatedClasses } from './generated.js'
import { releases } from './releases.js'
import { storedJson } from './stored.js'
import { docExamples, runTimeTests, typeTests } from './suites.js'

const tarball = pack()

function fail(message) {
  console.log(message)
  process.exitCode = 1
}

for (const commit of releases) {
  const release = checkOut(commit, tarball)
  for (const suite of [runTimeTests, typeTests, docExamples, storedJson, generatedClasses]) {
    const { ran, failures } = await suite(release)
    console.log(`${commit} ${suite.name}: ${ran} ran, ${failures.length} failed`)
    assert(ran, `${suite.name} ran nothing`)
    for (const [name, detail] of failures) fail(`BROKEN  ${name}\n${detail.slice(0, 1500)}\n`)
  }
}

for (const unused of unusedRewordings) fail(`No release expects "${unused}": remove that rewording`)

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
plant('.js', '"value" in source && resultAt(source, "value", true)', 'false')
plant('.js', 'Call the function first', 'Call it')

const shapeTests = runTimeTests(planted, 'test/core/shapes')
for (const [name, outcome, expected] of [
  ['run-time', shapeTests, /reads a cause/],
  ['excepted message', shapeTests, /refuses a function/],
  ['stored JSON', await storedJson(planted), /"cause"/],
  ['generated class', await generatedClasses(planted), /not read: success/],
  ['type', typeTests(planted, ['type-tests/tsconfig.json']), /attempt\(/],
]) {
  if (outcome.failures.some(([test]) => expected.test(test))) {
    console.log(`A planted ${name} break was caught`)
  } else fail(`A planted ${name} break went unnoticed`)
}
