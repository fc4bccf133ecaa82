// 10,000 generated programs on each major, mixed and all in Effect. `npm test` runs 500.
import assert from 'node:assert/strict'
import { setMaxListeners } from 'node:events'
import { comparePrograms } from '../../test/mixed/compare.js'
import { memoryDatabase } from '../../test/mixed/memory-database.js'
import { runOnMajor } from '../effect-major.js'

if (process.env.EFFECT_MAJOR) {
  // The deepest programs nest more than ten workflows on one signal.
  setMaxListeners(50)
  const options = { count: 10_000, batchSize: 2500, database: memoryDatabase() }
  const { differences, ...counts } = await comparePrograms(options)
  console.log(`Effect ${process.env.EFFECT_MAJOR}:`, counts)
  assert.deepEqual(differences, [])
} else {
  for (const major of [3, 4]) runOnMajor(major, import.meta.url)
}
