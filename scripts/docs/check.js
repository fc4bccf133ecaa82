// Checks the reference and the examples of the docs against the built package. A block with a label
// is left out: `compat` runs those that need heavy packages, and `before` is the changelog's old code.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { examplesIn, expectToCompile, runExamples, writeExamples } from './examples.js'
import { REFERENCE, referenceWithHovers } from './hovers.js'

const DIR = '.scratch/docs'

assert(
  readFileSync(REFERENCE, 'utf8') === (await referenceWithHovers()),
  `${REFERENCE} differs from the hovers. Change the TSDoc, and run: npm run update:reference`,
)

rmSync(DIR, { recursive: true, force: true })
const unlabelled = examplesIn('.').filter(({ label }) => !label)
const examples = writeExamples(unlabelled, DIR)
expectToCompile(examples)
console.log(`${examples.length} examples compiled, ${await runExamples(examples)} ran`)
